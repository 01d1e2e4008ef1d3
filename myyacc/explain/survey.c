#include "myyacc/explain/survey.h"

#include "common/heap.h"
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

/* Dijkstra's algorithm. */
static Ways find_ways(const Survey *survey, Cost (*cost_of)(const Survey *, StateId, StateId),
                      Arena *arena)
{
    const Automaton *automaton = survey->automaton;
    Cost *distance = NEW_ARRAY(arena, Cost, automaton->state_count);
    StateId *came_from = NEW_ARRAY(arena, StateId, automaton->state_count);
    for (StateId state = 1; state < automaton->state_count; state++)
        distance[state] = NO_COST;
    Heap queue = {0};
    heap_push(arena, &queue, 0, 0);
    while (queue.count > 0) {
        HeapEntry entry = heap_pop(&queue);
        const State *state = &automaton->states[entry.value];
        for (int i = 0; (Cost)entry.key == distance[entry.value] && i < transition_count(state);
             i++) {
            StateId target = transition_at(state, i).target;
            Cost cost = add_costs((Cost)entry.key, cost_of(survey, entry.value, target));
            if (distance[target] == NO_COST || cost < distance[target]) {
                distance[target] = cost;
                came_from[target] = entry.value;
                heap_push(arena, &queue, cost, target);
            }
        }
    }
    return (Ways){distance, came_from};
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
        .leads = NEW_ARRAY(arena, Leads, table->grammar->token_count),
        .arena = arena,
    };
    survey.first_of_rest = first_of_rests(&survey, arena);
    survey.cheapest = find_ways(&survey, transition_cost, arena);
    survey.fewest_tokens = find_ways(&survey, transition_length, arena);
    return survey;
}

const Leads *leads_of(const Survey *survey, SymbolId token)
{
    if (!survey->leads[token].of_symbol)
        survey->leads[token] = find_leads(&survey->shortest, token, survey->arena);
    return &survey->leads[token];
}
