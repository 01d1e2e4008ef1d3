#include "myyacc/grammar/digraph.h"

#include <limits.h>

Relation relation_from_edges(const EdgeList *edges, int node_count, Arena *arena)
{
    int *first = NEW_ARRAY(arena, int, node_count + 1);
    int *targets = NEW_ARRAY(arena, int, edges->count);
    for (int i = 0; i < edges->count; i++)
        first[edges->items[i].from]++;
    for (int node = 0; node < node_count; node++)
        first[node + 1] += first[node];
    /* Each entry is now the end of its range, and filling backwards moves it to the start. */
    for (int i = edges->count - 1; i >= 0; i--)
        targets[--first[edges->items[i].from]] = edges->items[i].to;
    return (Relation){first, targets};
}

enum { UNVISITED = 0, FINISHED = INT_MAX };

typedef struct {
    int node;
    int depth; /* of the node in `open` */
    int next_edge;
} Visit;

/* Tarjan's search for strongly connected components, with the path in place of recursion. */
typedef struct {
    Relation relation;
    Bitset *sets;   /* or NULL */
    int *component; /* by node: the first node of its component to be entered */
    int *lowest;    /* by node: the least depth in `open` that it is known to reach */
    int *open;      /* the nodes whose component is not complete */
    int open_count;
    Visit *path;
    int path_length;
} Traversal;

static void enter(Traversal *traversal, int node)
{
    traversal->open[traversal->open_count++] = node;
    traversal->lowest[node] = traversal->open_count;
    traversal->path[traversal->path_length++] =
        (Visit){node, traversal->open_count, traversal->relation.first[node]};
}

static void leave(Traversal *traversal)
{
    Visit visit = traversal->path[--traversal->path_length];
    if (traversal->lowest[visit.node] != visit.depth)
        return;
    while (traversal->open_count >= visit.depth) {
        int member = traversal->open[--traversal->open_count];
        traversal->lowest[member] = FINISHED;
        traversal->component[member] = visit.node;
        if (traversal->sets && member != visit.node)
            bitset_copy(traversal->sets[member], traversal->sets[visit.node]);
    }
}

static void traverse(Traversal *traversal, int root)
{
    enter(traversal, root);
    while (traversal->path_length > 0) {
        Visit *visit = &traversal->path[traversal->path_length - 1];
        if (visit->next_edge == traversal->relation.first[visit->node + 1]) {
            leave(traversal);
            continue;
        }
        int target = traversal->relation.targets[visit->next_edge];
        if (traversal->lowest[target] == UNVISITED) {
            enter(traversal, target);
            continue;
        }
        if (traversal->lowest[target] < traversal->lowest[visit->node])
            traversal->lowest[visit->node] = traversal->lowest[target];
        if (traversal->sets)
            bitset_union(traversal->sets[visit->node], traversal->sets[target]);
        visit->next_edge++;
    }
}

static const int *traverse_all(Bitset *sets, int node_count, const EdgeList *edges, Arena *arena)
{
    Traversal traversal = {
        .relation = relation_from_edges(edges, node_count, arena),
        .sets = sets,
        .component = NEW_ARRAY(arena, int, node_count),
        .lowest = NEW_ARRAY(arena, int, node_count),
        .open = NEW_ARRAY(arena, int, node_count),
        .path = NEW_ARRAY(arena, Visit, node_count),
    };
    for (int node = 0; node < node_count; node++)
        if (traversal.lowest[node] == UNVISITED)
            traverse(&traversal, node);
    return traversal.component;
}

void close_over_edges(Bitset *sets, int node_count, const EdgeList *edges)
{
    Arena *scratch = arena_create();
    traverse_all(sets, node_count, edges, scratch);
    arena_destroy(scratch);
}

const int *strong_components(const EdgeList *edges, int node_count, Arena *arena)
{
    return traverse_all(NULL, node_count, edges, arena);
}
