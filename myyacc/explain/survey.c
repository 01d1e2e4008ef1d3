#include "myyacc/explain/survey.h"

#include "myyacc/grammar/sets.h"
#include "myyacc/lr/lalr.h"

enum { DEAD_TRANSITION_COST = 100 * TOKEN_COST };

bool is_live(const Survey *survey, StateId from, StateId to)
{
    Transitions shifts = survey->table->unpruned_rows[from].shifts;
    SymbolId symbol = survey->automaton->states[to].accessing_symbol;
    return shifts.count == survey->automaton->states[from].shifts.count ||
           !is_token(survey->grammar, symbol) || find_transition(shifts, symbol) >= 0;
}

Cost transition_cost(const Survey *survey, StateId from, StateId to)
{
    return add_costs(survey->shortest.of_symbol[survey->automaton->states[to].accessing_symbol],
                     is_live(survey, from, to) ? 1 : DEAD_TRANSITION_COST);
}

Cost transition_length(const Survey *survey, StateId from, StateId to)
{
    SymbolId symbol = survey->automaton->states[to].accessing_symbol;
    return symbol != SYMBOL_ERROR && is_live(survey, from, to)
               ? length_of_symbol(&survey->shortest, symbol)
               : MAX_COST;
}

static Paths paths_to_states(const Survey *survey,
                             Cost (*cost_of)(const Survey *, StateId, StateId), Arena *arena)
{
    const Automaton *automaton = survey->automaton;
    WeightedGraph graph = {.arena = arena_create()};
    for (StateId from = 0; from < automaton->state_count; from++) {
        for (int i = 0; i < transition_count(&automaton->states[from]); i++) {
            const StateId to = transition_at(&automaton->states[from], i).target;
            add_edge(&graph, from, to, cost_of(survey, from, to));
        }
    }
    const Paths paths = find_paths(&graph, automaton->state_count, 1, arena);
    arena_destroy(graph.arena);
    return paths;
}

static const Bitset *first_of_rests(const Survey *survey, Arena *arena)
{
    Items items = survey->automaton->items;
    Bitset *first = bitset_create_array(arena, items.count, survey->grammar->token_count);
    for (ItemId item = items.count - 1; item >= 0; item--) {
        SymbolId next = items.at[item].next;
        if (next == NO_SYMBOL)
            continue;
        bitset_copy(first[item], survey->first[next]);
        if (survey->grammar->symbols[next].nullable)
            bitset_union(first[item], first[item + 1]);
    }
    return first;
}

Survey survey_automaton(const ParseTable *table, Arena *arena)
{
    const Automaton *automaton = table->automaton;
    Survey survey = {
        .table = table,
        .automaton = automaton,
        .grammar = table->grammar,
        .shortest = find_shortest(table->grammar, automaton->items, arena),
        .first = first_of_symbols(table->grammar, arena),
        .follow = follow_sets(automaton, arena),
        .kernel_lookaheads = kernel_lookaheads(automaton, arena),
        .inheritance = find_inheritance(automaton, arena),
        .predecessors = predecessors(automaton, arena),
        .contenders = find_contenders(table, arena),
        .corners = NEW_ARRAY(arena, LeftCorners, table->grammar->token_count),
        .arena = arena,
    };
    survey.first_of_rest = first_of_rests(&survey, arena);
    survey.cheapest = paths_to_states(&survey, transition_cost, arena);
    survey.fewest_tokens = paths_to_states(&survey, transition_length, arena);
    return survey;
}

const LeftCorners *corners_of(const Survey *survey, SymbolId token)
{
    if (!survey->corners[token].of_symbol)
        survey->corners[token] = find_left_corners(&survey->shortest, token, survey->arena);
    return &survey->corners[token];
}
