#include "myyacc/workbench/transform/recursion.h"

#include "myyacc/grammar/digraph.h"

typedef struct {
    EdgeList edges; /* from a nonterminal to a corner of it */
    VECTOR(Corner) of_edge;
} CornerGraph;

static void add_corners(CornerGraph *graph, SymbolId owner, const Production *production,
                        const bool *is_nullable, bool must_stand_alone, Arena *arena)
{
    int first = must_stand_alone && production->length > 0 ? production->length - 1 : 0;
    while (first > 0 && is_nullable[production->symbols[first]])
        first--;
    for (int i = 0; i < production->length; i++) {
        if (i >= first) {
            VECTOR_PUSH(arena, &graph->edges, (Edge){owner, production->symbols[i]});
            VECTOR_PUSH(arena, &graph->of_edge, (Corner){production, i});
        }
        if (!is_nullable[production->symbols[i]])
            break;
    }
}

static Recursion find_recursion(const BareGrammar *bare, bool must_stand_alone)
{
    const bool *is_nullable = find_nullable(bare);
    CornerGraph graph = {0};
    for (SymbolId owner = 0; owner < bare->symbols.count; owner++)
        VECTOR_FOR_EACH (const Production, production, productions_of(bare, owner))
            add_corners(&graph, owner, production, is_nullable, must_stand_alone, bare->arena);

    Corner *first = NEW_ARRAY(bare->arena, Corner, bare->symbols.count);
    Recursion recursion = {
        .component = strong_components(&graph.edges, bare->symbols.count, bare->arena),
        .first = first,
    };
    for (int i = graph.of_edge.count - 1; i >= 0; i--) {
        Edge edge = graph.edges.items[i];
        if (recursion.component[edge.from] == recursion.component[edge.to]) {
            first[edge.from] = graph.of_edge.items[i];
            recursion.exists = true;
            recursion.is_hidden |= first[edge.from].position > 0;
        }
    }
    return recursion;
}

Recursion find_left_recursion(const BareGrammar *bare)
{
    return find_recursion(bare, false);
}

Recursion find_cycles(const BareGrammar *bare)
{
    return find_recursion(bare, true);
}
