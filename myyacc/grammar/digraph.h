/* Directed graphs over numbered nodes, and the Digraph algorithm of DeRemer and Pennello (1982). */
#ifndef MYYACC_GRAMMAR_DIGRAPH_H
#define MYYACC_GRAMMAR_DIGRAPH_H

#include "common/bitset.h"
#include "common/vector.h"

typedef struct {
    int from, to;
} Edge;

typedef VECTOR(Edge) EdgeList;

/* Node n is related to targets[first[n]] up to targets[first[n + 1]], in the order of the edges. */
typedef struct {
    const int *first;
    const int *targets;
} Relation;

Relation relation_from_edges(const EdgeList *edges, int node_count, Arena *arena);

static inline const int *related(const Relation *relation, int node)
{
    return relation->targets + relation->first[node];
}

static inline int related_count(const Relation *relation, int node)
{
    return relation->first[node + 1] - relation->first[node];
}

/* Declares `target`, which takes each node that `node` is related to. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a declaration */
#define RELATED_FOR_EACH(target, relation, node)            \
    for (int target##_at = (relation)->first[node], target; \
         target##_at < (relation)->first[(node) + 1] &&     \
         (target = (relation)->targets[target##_at], true); \
         target##_at++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Grows the sets as little as makes sets[from] contain sets[to] for every edge. It takes one union
 * for each edge, as the nodes of a cycle are found and treated as one. */
void close_over_edges(Bitset *sets, int node_count, const EdgeList *edges);

/* By node: one that stands for its strongly connected component. */
const int *strong_components(const EdgeList *edges, int node_count, Arena *arena);

#endif
