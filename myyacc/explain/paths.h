/* Shortest paths in a graph with costs on its edges, by Dijkstra's algorithm. */
#ifndef MYYACC_EXPLAIN_PATHS_H
#define MYYACC_EXPLAIN_PATHS_H

#include "myyacc/explain/cost.h"
#include "myyacc/grammar/digraph.h"

/* Start with `WeightedGraph graph = {.arena = arena};`. */
typedef struct {
    EdgeList edges;
    VECTOR(Cost) costs; /* by edge */
    Arena *arena;
} WeightedGraph;

void add_edge(WeightedGraph *graph, int from, int to, Cost cost);

/* Both are by node. */
typedef struct {
    const Cost *cost;     /* NO_COST if no path leads there */
    const int *came_from; /* the node before it */
} Paths;

/* The paths start at any of the nodes below `source_count`. */
Paths find_paths(const WeightedGraph *graph, int node_count, int source_count, Arena *arena);

/* For paths that start at node 0: the nodes from there to `last`, both included. */
IntVector path_to(const Paths *paths, int last, Arena *arena);

#endif
