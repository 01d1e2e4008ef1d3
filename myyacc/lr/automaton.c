#include "myyacc/lr/automaton.h"

Automaton automaton_from_states(const Grammar *grammar, Items items, State *states, int state_count)
{
    Automaton automaton = {
        .grammar = grammar, .items = items, .states = states, .state_count = state_count};
    for (State *state = states; state < states + state_count; state++) {
        state->first_kernel_item = automaton.kernel_item_count;
        state->first_goto = automaton.goto_count;
        state->first_reduction = automaton.reduction_count;
        automaton.kernel_item_count += state->kernel_count;
        automaton.goto_count += state->gotos.count;
        automaton.reduction_count += state->reduction_count;
    }
    return automaton;
}

int find_transition(Transitions transitions, SymbolId symbol)
{
    int low = 0;
    int high = transitions.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (transitions.at[middle].symbol < symbol)
            low = middle + 1;
        else
            high = middle;
    }
    return low < transitions.count && transitions.at[low].symbol == symbol ? low : -1;
}

StateId transition_target(Transitions transitions, SymbolId symbol)
{
    int index = find_transition(transitions, symbol);
    return index < 0 ? NO_STATE : transitions.at[index].target;
}

StateId successor(const Automaton *automaton, StateId state, SymbolId symbol)
{
    const State *from = &automaton->states[state];
    return transition_target(is_token(automaton->grammar, symbol) ? from->shifts : from->gotos,
                             symbol);
}

void add_symbols(Bitset set, Transitions transitions)
{
    for (int i = 0; i < transitions.count; i++)
        bitset_add(set, transitions.at[i].symbol);
}

int kernel_index(const State *state, ItemId item)
{
    return search_ints(state->kernel, state->kernel_count, item);
}

ReductionId reduction_by(const State *state, RuleId rule)
{
    return state->first_reduction + search_ints(state->reductions, state->reduction_count, rule);
}

GotoId goto_on(const State *state, SymbolId nonterminal)
{
    return state->first_goto + find_transition(state->gotos, nonterminal);
}

GotoId goto_of_item(const Automaton *automaton, const State *state, ItemId item)
{
    RuleId rule = automaton->items.at[item].rule;
    if (automaton->items.at[item].dot > 0 || rule < automaton->grammar->start_count)
        return NO_GOTO;
    return goto_on(state, automaton->grammar->rules[rule].lhs);
}

bool needs_lookahead(const Grammar *grammar, const State *state, DefaultReductions policy)
{
    if (state->reduction_count != 1)
        return state->reduction_count > 1;
    bool accepts = state->reductions[0] < grammar->start_count;
    return state->shifts.count > 0 || (policy == REDUCE_ACCEPTING && !accepts);
}

Relation predecessors(const Automaton *automaton, Arena *arena)
{
    Arena *scratch = arena_create();
    EdgeList edges = {0};
    for (StateId from = 0; from < automaton->state_count; from++) {
        const State *state = &automaton->states[from];
        for (int i = 0; i < transition_count(state); i++)
            VECTOR_PUSH(scratch, &edges, (Edge){transition_at(state, i).target, from});
    }
    Relation relation = relation_from_edges(&edges, automaton->state_count, arena);
    arena_destroy(scratch);
    return relation;
}
