/* Left recursion, where A derives A and perhaps more; and cycles, where A derives just A.
 *
 * B is a left corner of A if an alternative of A has B after nullable symbols only. A is left
 * recursive if it lies on a circle of left corners. If the symbols after each of those corners are
 * nullable too, the circle is a cycle.
 */
#ifndef MYYACC_WORKBENCH_TRANSFORM_RECURSION_H
#define MYYACC_WORKBENCH_TRANSFORM_RECURSION_H

#include "myyacc/workbench/transform/bare_grammar.h"

/* The first step of a circle: a symbol of an alternative, which leads back to its owner. */
typedef struct {
    const Alternative *alternative; /* NULL if the nonterminal lies on no circle */
    int position;
} Corner;

typedef struct {
    const int *group;    /* by SymbolId; the same for symbols that lie on one circle */
    const Corner *first; /* by SymbolId */
    bool exists;
    bool is_hidden; /* some circle passes behind a nullable symbol */
} Circles;

Circles find_left_recursion(const BareGrammar *bare);
Circles find_cycles(const BareGrammar *bare);

#endif
