/* Puts a conflict in context: finds a stack on which its actions are right, and completes
 * derivations over that stack. Both are searches for a shortest path in a finite graph, so they
 * always succeed if they can, and need no budget.
 */
#ifndef MYYACC_EXPLAIN_CONTEXT_H
#define MYYACC_EXPLAIN_CONTEXT_H

#include "myyacc/explain/derivation.h"
#include "myyacc/explain/survey.h"

typedef IntVector Stack; /* of StateIds, from state 0 up */

/* A shortest stack that ends in `state`, and on which `token` can follow the rule of each of two
 * items of that state. NO_ITEM asks for nothing. The stack is empty if there is none. */
Stack find_stack(const Survey *survey, StateId state, SymbolId token, ItemId first, ItemId second,
                 Arena *arena);

/* Extends the outline's spine to $accept. Its last rule so far starts at the stack's entry
 * `height`. Unless `token` is NO_SYMBOL, it is made to follow that rule, which the stack must
 * allow. Returns the index in the spine of the rule that supplies the token, or 0 if none was asked
 * for. */
int complete_outline(const Survey *survey, const Stack *stack, int height, SymbolId token,
                     Outline *outline, Arena *arena);

#endif
