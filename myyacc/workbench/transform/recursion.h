/* Left recursion, where A derives A and perhaps more; and cycles, where A derives just A.
 *
 * B is a left corner of A if a production of A has B after nullable symbols only. A is left
 * recursive if a chain of left corners leads from it back to it. If the symbols after each of those
 * corners are nullable too, that is a cycle.
 */
#ifndef MYYACC_WORKBENCH_TRANSFORM_RECURSION_H
#define MYYACC_WORKBENCH_TRANSFORM_RECURSION_H

#include "myyacc/workbench/transform/bare_grammar.h"

/* The first step of a recursion: a symbol of a production, which leads back to its owner. */
typedef struct {
    const Production *production; /* NULL if the nonterminal is not recursive */
    int position;
} Corner;

typedef struct {
    const int *component; /* by SymbolId; equal for mutually recursive symbols */
    const Corner *first;  /* by SymbolId */
    bool exists;
    bool is_hidden; /* some recursion passes behind a nullable symbol */
} Recursion;

Recursion find_left_recursion(const BareGrammar *bare);
Recursion find_cycles(const BareGrammar *bare);

#endif
