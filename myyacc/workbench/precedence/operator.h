/* Operator precedence, after Floyd (1963). The relations are between tokens, and look past the
 * nonterminal that may stand between them:
 *
 *     a = b   if a rule has  a b  or  a B b
 *     a < b   if a rule has  a B,  and b is in LEADING(B)
 *     a > b   if a rule has  A b,  and a is in TRAILING(A)
 */
#ifndef MYYACC_WORKBENCH_PRECEDENCE_OPERATOR_H
#define MYYACC_WORKBENCH_PRECEDENCE_OPERATOR_H

#include "myyacc/workbench/precedence/relations.h"

/* No rule of an operator grammar has two nonterminals side by side. */
void check_operator_form(ClassVerdict *verdict, const Grammar *grammar);

/* For an operator grammar without empty rules. */
PrecedenceRelations operator_relations(const Grammar *grammar, Arena *arena);

#endif
