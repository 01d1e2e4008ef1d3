/* The sentences of a grammar that its parser rejects because of a conflict.
 *
 * Let a parser take any action of each conflict, and call a sentence possible if some such run
 * accepts it. A possible sentence that the real parser rejects is lost. It is lost at one move: the
 * last before which some run could still have accepted. That move's conflict is to blame. What
 * precedence forbids is not possible, and so is not lost.
 */
#ifndef MYYACC_EXPLAIN_LOSS_H
#define MYYACC_EXPLAIN_LOSS_H

#include "common/vector.h"
#include "myyacc/explain/cost.h"

#include <stdbool.h>

enum { ANY_LENGTH = MAX_COST };

typedef struct {
    bool is_found;
    IntVector sentence; /* the shortest found, in tokens, without $end */
    /* No sentence of up to so many tokens is lost. ANY_LENGTH is a proof that none is. */
    int searched;
} Loss;

#endif
