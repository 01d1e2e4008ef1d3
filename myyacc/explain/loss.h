/* The sentences of a grammar that its parser rejects because of a conflict.
 *
 * Let a parser take any action of each conflict, and call a sentence possible if some such run
 * accepts it. A possible sentence that the real parser rejects is lost. It is lost at one move: the
 * last before which some run could still have accepted. That move's conflict is to blame. What
 * precedence forbids is not possible, and so is not lost.
 *
 * Whether a conflict loses anything cannot be decided in general, so two searches share a budget:
 * the exhaustive one tries every short sentence, and the directed one works outwards from the
 * conflict.
 */
#ifndef MYYACC_EXPLAIN_LOSS_H
#define MYYACC_EXPLAIN_LOSS_H

#include "myyacc/explain/outside.h"

enum { ANY_LENGTH = MAX_COST };

typedef struct {
    bool is_found;
    IntVector sentence; /* the shortest found, in tokens, without $end */
    /* No sentence of up to so many tokens is lost. ANY_LENGTH is a proof that none is. */
    int searched;
} Loss;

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
