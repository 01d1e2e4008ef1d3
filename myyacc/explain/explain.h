/* Explanations of a parse table's conflicts: what competes, why, and what to do about it.
 *
 *   conflicts → a verdict on each → groups with one cause and one verdict → an example and a loss
 *
 * A verdict is established for every conflict, and never inferred from another in its group.
 */
#ifndef MYYACC_EXPLAIN_EXPLAIN_H
#define MYYACC_EXPLAIN_EXPLAIN_H

#include "myyacc/explain/explanation.h"
#include "myyacc/explain/outside.h"
#include "myyacc/grammar/vocabulary.h"

typedef struct {
    Explanation *at; /* those that lose input come first */
    int count;
    const Survey *survey; /* NULL if there is no conflict */
    Outside outside;
    Vocabulary vocabulary;
    int search_steps; /* the budget */
} Explanations;

/* The budget is for all the searches for ambiguities together, and again for those for losses. With
 * 0 it takes a default, which is spent in well under a second. */
Explanations *explain_conflicts(const ParseTable *table, int search_steps, Arena *arena);

/* Searches further, for each cause that has no loss so far and was not searched to `far_enough`
 * tokens. The causes keep their order. */
void find_losses(Explanations *explanations, int64_t steps, int far_enough, Arena *arena);

#endif
