#include "myyacc/explain/outside.h"

#include "common/heap.h"

static int node_of_kernel_item(const Automaton *automaton, const State *state, int index)
{
    return automaton->goto_count + state->first_kernel_item + index;
}

static int node_of_item(const Automaton *automaton, const State *state, ItemId item)
{
    GotoId source = goto_of_item(automaton, state, item);
    return source != NO_GOTO ? source
                             : node_of_kernel_item(automaton, state, kernel_index(state, item));
}

/* A graph whose edges say: what is outside `to` is what is outside `from`, and `length` more. */
typedef struct {
    int to;
    Cost length;
} Arc;

typedef struct {
    VECTOR(Arc) arcs;
    EdgeList arcs_of_nodes;
    Arena *arena;
} Graph;

static void add_arc(Graph *graph, int from, int to, Cost length)
{
    VECTOR_PUSH(graph->arena, &graph->arcs_of_nodes, (Edge){from, graph->arcs.count});
    VECTOR_PUSH(graph->arena, &graph->arcs, (Arc){to, length});
}

static void add_arcs(Graph *graph, const Survey *survey, StateId id)
{
    const Automaton *automaton = survey->automaton;
    const State *state = &automaton->states[id];
    for (int i = 0; i < transition_count(state); i++) {
        StateId target = transition_at(state, i).target;
        const State *after = &automaton->states[target];
        for (int k = 0; k < after->kernel_count; k++) {
            int from = node_of_item(automaton, state, after->kernel[k] - 1);
            add_arc(graph, from, node_of_kernel_item(automaton, after, k),
                    transition_length(survey, id, target));
            if (i >= state->shifts.count)
                add_arc(graph, from, state->first_goto + i - state->shifts.count,
                        length_of_rest(&survey->shortest, after->kernel[k]));
        }
    }
}

/* Dijkstra's algorithm, from the items of state 0. */
Outside find_outside(const Survey *survey, Arena *arena)
{
    const Automaton *automaton = survey->automaton;
    int node_count = automaton->goto_count + automaton->kernel_item_count;
    Graph graph = {.arena = arena_create()};
    for (StateId state = 0; state < automaton->state_count; state++)
        add_arcs(&graph, survey, state);
    Relation arcs = relation_from_edges(&graph.arcs_of_nodes, node_count, graph.arena);

    Cost *lengths = NEW_ARRAY(arena, Cost, node_count);
    Heap queue = {0};
    for (int node = 0; node < node_count; node++) {
        int item = node - automaton->goto_count;
        lengths[node] = item >= 0 && item < automaton->states[0].kernel_count ? 0 : MAX_COST;
        if (lengths[node] == 0)
            heap_push(graph.arena, &queue, 0, node);
    }
    while (queue.count > 0) {
        HeapEntry entry = heap_pop(&queue);
        int node = entry.value;
        for (int i = 0; entry.key == lengths[node] && i < related_count(&arcs, node); i++) {
            Arc arc = graph.arcs.items[related(&arcs, node)[i]];
            if (add_costs(lengths[node], arc.length) < lengths[arc.to]) {
                lengths[arc.to] = lengths[node] + arc.length;
                heap_push(graph.arena, &queue, lengths[arc.to], arc.to);
            }
        }
    }
    arena_destroy(graph.arena);
    return (Outside){survey, lengths};
}

Cost length_outside(const Outside *outside, StateId id, SymbolId lhs, int seen)
{
    const Automaton *automaton = outside->survey->automaton;
    const State *state = &automaton->states[id];
    if (seen == 0 && lhs != accept_symbol(automaton->grammar))
        return outside->lengths[goto_on(state, lhs)];
    Cost least = MAX_COST;
    for (int i = 0; i < state->kernel_count; i++) {
        const Item *item = &automaton->items.at[state->kernel[i]];
        if (item->dot == seen && automaton->grammar->rules[item->rule].lhs == lhs)
            least = min_cost(least, outside->lengths[node_of_kernel_item(automaton, state, i)]);
    }
    return least;
}
