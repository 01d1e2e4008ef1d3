#include "myyacc/workbench/precedence/functions.h"

#include "myyacc/grammar/digraph.h"

/* f(X) is node X, and g(Y) is node size + Y. The edges between unequal numbers come first. */
static EdgeList draw_graph(const PrecedenceRelations *relations, bool is_weak, int *unequal_count,
                           Arena *arena)
{
    EdgeList edges = {0}, equal = {0};
    for (SymbolId left = 0; left < relations->size; left++) {
        for (SymbolId right = 0; right < relations->size; right++) {
            int f = left, g = relations->size + right;
            bool equals = holds(relations, left, EQUALS, right);
            if (holds(relations, left, TAKES, right))
                VECTOR_PUSH(arena, &edges, (Edge){f, g});
            else if (holds(relations, left, YIELDS, right) || (equals && is_weak))
                VECTOR_PUSH(arena, &edges, (Edge){g, f});
            else if (equals)
                VECTOR_PUSH(arena, &equal, (Edge){f, g});
        }
    }
    *unequal_count = edges.count;
    VECTOR_FOR_EACH (const Edge, edge, &equal) {
        VECTOR_PUSH(arena, &edges, *edge);
        VECTOR_PUSH(arena, &edges, (Edge){edge->to, edge->from});
    }
    return edges;
}

PrecedenceFunctions precedence_functions(const PrecedenceRelations *relations, bool is_weak,
                                         Arena *arena)
{
    int size = relations->size;
    int unequal_count = 0;
    EdgeList edges = draw_graph(relations, is_weak, &unequal_count, arena);
    const int *component = strong_components(&edges, 2 * size, arena);
    for (int i = 0; i < unequal_count; i++) {
        Edge edge = edges.items[i];
        if (component[edge.from] == component[edge.to])
            return (PrecedenceFunctions){.left = edge.from < size ? edge.from : edge.to,
                                         .right = (edge.from < size ? edge.to : edge.from) - size};
    }

    int *numbers = NEW_ARRAY(arena, int, 2 * size);
    for (bool rose = true; rose;) {
        rose = false;
        for (int i = 0; i < edges.count; i++) {
            int least = numbers[edges.items[i].to] + (i < unequal_count);
            if (numbers[edges.items[i].from] < least) {
                numbers[edges.items[i].from] = least;
                rose = true;
            }
        }
    }
    return (PrecedenceFunctions){numbers, numbers + size};
}
