#include "myyacc/explain/outside.h"

/* The nodes of the graph are the kernel items of all the states, and then the gotos. */
static int node_of_goto(const Automaton *automaton, GotoId id)
{
    return automaton->kernel_item_count + id;
}

static int node_of_item(const Automaton *automaton, const State *state, ItemId item)
{
    GotoId source = goto_of_item(automaton, state, item);
    return source != NO_GOTO ? node_of_goto(automaton, source)
                             : state->first_kernel_item + kernel_index(state, item);
}

/* An edge says: what is outside its end is what is outside its start, and so many tokens more. */
static void add_edges(WeightedGraph *graph, const Survey *survey, StateId id)
{
    const Automaton *automaton = survey->automaton;
    const State *state = &automaton->states[id];
    for (int i = 0; i < transition_count(state); i++) {
        const Transition transition = transition_at(state, i);
        const State *after = &automaton->states[transition.target];
        for (int k = 0; k < after->kernel_count; k++) {
            int from = node_of_item(automaton, state, after->kernel[k] - 1);
            add_edge(graph, from, after->first_kernel_item + k,
                     transition_length(survey, id, transition.target));
            if (!is_token(survey->grammar, transition.symbol))
                add_edge(graph, from, node_of_goto(automaton, goto_on(state, transition.symbol)),
                         length_of_rest(&survey->shortest, after->kernel[k]));
        }
    }
}

Outside find_outside(const Survey *survey, Arena *arena)
{
    const Automaton *automaton = survey->automaton;
    WeightedGraph graph = {.arena = arena_create()};
    for (StateId state = 0; state < automaton->state_count; state++)
        add_edges(&graph, survey, state);
    const Paths paths = find_paths(&graph, automaton->kernel_item_count + automaton->goto_count,
                                   automaton->states[0].kernel_count, arena);
    arena_destroy(graph.arena);
    return (Outside){survey, paths.cost};
}

static Cost length_at(const Outside *outside, int node)
{
    return outside->lengths[node] == NO_COST ? MAX_COST : outside->lengths[node];
}

Cost length_outside(const Outside *outside, StateId id, SymbolId lhs, int seen)
{
    const Automaton *automaton = outside->survey->automaton;
    const State *state = &automaton->states[id];
    if (seen == 0 && lhs != accept_symbol(automaton->grammar))
        return length_at(outside, node_of_goto(automaton, goto_on(state, lhs)));
    Cost least = MAX_COST;
    for (int i = 0; i < state->kernel_count; i++) {
        const Item *item = &automaton->items.at[state->kernel[i]];
        if (item->dot == seen && automaton->grammar->rules[item->rule].lhs == lhs)
            least = min_cost(least, length_at(outside, state->first_kernel_item + i));
    }
    return least;
}
