/* Whether a conflict loses anything cannot be decided in general, so two searches share a budget.
 * The exhaustive one tries every short sentence, and the directed one works outwards from the
 * conflict. */
#ifndef MYYACC_EXPLAIN_LOSS_SEARCH_H
#define MYYACC_EXPLAIN_LOSS_SEARCH_H

#include "myyacc/explain/loss.h"
#include "myyacc/explain/outside.h"

typedef struct {
    const ConflictList *causes;
    Loss *losses; /* one for each cause, to fill in or to improve on */
    int count;
    int64_t steps;
    /* ANY_LENGTH for a first search. A later one skips the causes searched to so many tokens. */
    int far_enough;
} LossSearch;

void search_for_losses(const Outside *outside, LossSearch search, Arena *arena);

#endif
