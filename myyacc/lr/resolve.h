/* Makes the rows of a parse table from the states of an automaton, by yacc's rules:
 *
 *  1. Precedence settles a shift against a reduction if both the token and the rule have one.
 *  2. Otherwise there is a conflict: a shift beats a reduction, and an earlier rule a later one.
 *  3. The reduction that wins most tokens becomes the default, where the policy allows one.
 */
#ifndef MYYACC_LR_RESOLVE_H
#define MYYACC_LR_RESOLVE_H

#include "myyacc/lr/row.h"

/* Whether precedence decides between reducing by the rule and shifting the token, and if so how. */
bool precedence_decides(const Grammar *grammar, RuleId rule, SymbolId token, Resolution *reason);

/* One row for each state, under the same numbers. */
const Row *resolve_states(const Automaton *automaton, Lookaheads lookaheads,
                          DefaultReductions policy, bool ignore_precedence, Arena *arena);

#endif
