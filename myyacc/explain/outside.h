/* The fewest tokens that a sentence has outside a phrase, before it and after it together. It is
 * the estimate that steers the searches for lost sentences. */
#ifndef MYYACC_EXPLAIN_OUTSIDE_H
#define MYYACC_EXPLAIN_OUTSIDE_H

#include "myyacc/explain/survey.h"

typedef struct {
    const Survey *survey;
    const Cost *lengths; /* by KernelItemId, and then by GotoId */
} Outside;

Outside find_outside(const Survey *survey, Arena *arena);

/* The state has read `seen` symbols of a phrase of `lhs`. Returns the length outside the rest of
 * that phrase, or MAX_COST if no input gets there. */
Cost length_outside(const Outside *outside, StateId id, SymbolId lhs, int seen);

#endif
