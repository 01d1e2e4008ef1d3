#include "myyacc/workbench/transform/recursion.h"

#include "myyacc/grammar/digraph.h"

typedef struct {
    EdgeList edges; /* from a nonterminal to a corner of it */
    VECTOR(Corner) of_edge;
} CornerGraph;

static void add_corners(CornerGraph *graph, SymbolId owner, const Alternative *alternative,
                        const bool *is_nullable, bool must_stand_alone, Arena *arena)
{
    int first = must_stand_alone && alternative->length > 0 ? alternative->length - 1 : 0;
    while (first > 0 && is_nullable[alternative->symbols[first]])
        first--;
    for (int i = 0; i < alternative->length; i++) {
        if (i >= first) {
            VECTOR_PUSH(arena, &graph->edges, (Edge){owner, alternative->symbols[i]});
            VECTOR_PUSH(arena, &graph->of_edge, (Corner){alternative, i});
        }
        if (!is_nullable[alternative->symbols[i]])
            break;
    }
}

static Circles find_circles(const BareGrammar *bare, bool must_stand_alone)
{
    const bool *is_nullable = find_nullable(bare);
    CornerGraph graph = {0};
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++)
        VECTOR_FOR_EACH (const Alternative, alternative, alternatives_of(bare, owner))
            add_corners(&graph, owner, alternative, is_nullable, must_stand_alone, bare->arena);

    Corner *first = NEW_ARRAY(bare->arena, Corner, bare->symbols.count);
    Circles circles = {
        .group = strong_components(&graph.edges, bare->symbols.count, bare->arena),
        .first = first,
    };
    for (int i = graph.of_edge.count - 1; i >= 0; i--) {
        Edge edge = graph.edges.items[i];
        if (circles.group[edge.from] == circles.group[edge.to]) {
            first[edge.from] = graph.of_edge.items[i];
            circles.exists = true;
            circles.is_hidden |= first[edge.from].position > 0;
        }
    }
    return circles;
}

Circles find_left_recursion(const BareGrammar *bare)
{
    return find_circles(bare, false);
}

Circles find_cycles(const BareGrammar *bare)
{
    return find_circles(bare, true);
}
