/* Precedence functions: numbers f(X) and g(Y) that compare as the relation between X and Y says.
 *
 * In Bell's graph (1969) an edge leads from each number to those that it must exceed, and both ways
 * between equal ones. A number is then the length of its longest path, unless one is endless.
 */
#ifndef MYYACC_WORKBENCH_PRECEDENCE_FUNCTIONS_H
#define MYYACC_WORKBENCH_PRECEDENCE_FUNCTIONS_H

#include "myyacc/workbench/precedence/relations.h"

typedef struct {
    const int *f, *g; /* the least, by SymbolId; NULL if there are none */
    /* If there are none: a pair whose relation, with others, makes a number exceed itself. */
    SymbolId left, right;
} PrecedenceFunctions;

/* For relations without conflicts. In weak precedence both = and < mean f < g. */
PrecedenceFunctions precedence_functions(const PrecedenceRelations *relations, bool is_weak,
                                         Arena *arena);

#endif
