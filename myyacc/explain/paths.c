#include "myyacc/explain/paths.h"

#include "common/heap.h"

void add_edge(WeightedGraph *graph, int from, int to, Cost cost)
{
    VECTOR_PUSH(graph->arena, &graph->edges, (Edge){from, to});
    VECTOR_PUSH(graph->arena, &graph->costs, cost);
}

/* Relates each node to the numbers of the edges that leave it. */
static Relation edges_of_nodes(const WeightedGraph *graph, int node_count)
{
    EdgeList leaving = {0};
    VECTOR_RESERVE(graph->arena, &leaving, graph->edges.count);
    for (int edge = 0; edge < graph->edges.count; edge++)
        VECTOR_PUSH(graph->arena, &leaving, (Edge){graph->edges.items[edge].from, edge});
    return relation_from_edges(&leaving, node_count, graph->arena);
}

Paths find_paths(const WeightedGraph *graph, int node_count, int source_count, Arena *arena)
{
    const Relation leaving = edges_of_nodes(graph, node_count);
    Cost *cost = NEW_ARRAY(arena, Cost, node_count);
    int *came_from = NEW_ARRAY(arena, int, node_count);
    Heap queue = {0};
    for (int node = 0; node < source_count; node++)
        heap_push(graph->arena, &queue, 0, node);
    for (int node = source_count; node < node_count; node++)
        cost[node] = NO_COST;

    while (queue.count > 0) {
        const HeapEntry entry = heap_pop(&queue);
        const int from = entry.value;
        if (entry.key != cost[from])
            continue; /* a cheaper path was found since */
        RELATED_FOR_EACH (edge, &leaving, from) {
            const int to = graph->edges.items[edge].to;
            const Cost total = add_costs(cost[from], graph->costs.items[edge]);
            if (cost[to] == NO_COST || total < cost[to]) {
                cost[to] = total;
                came_from[to] = from;
                heap_push(graph->arena, &queue, total, to);
            }
        }
    }
    return (Paths){cost, came_from};
}

IntVector path_to(const Paths *paths, int last, Arena *arena)
{
    IntVector path = {0};
    for (int node = last; node != 0; node = paths->came_from[node])
        VECTOR_PUSH(arena, &path, node);
    VECTOR_PUSH(arena, &path, 0);
    reverse_ints(path.items, path.count);
    return path;
}
