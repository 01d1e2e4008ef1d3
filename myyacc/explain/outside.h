/* The fewest tokens that a sentence has outside a phrase, before it and after it together. */
#ifndef MYYACC_EXPLAIN_OUTSIDE_H
#define MYYACC_EXPLAIN_OUTSIDE_H

#include "myyacc/explain/survey.h"

/* MAX_COST where no input gets to. */
typedef struct {
    const Survey *survey;
    /* First by GotoId, for the phrase of that nonterminal from that state on. Then by KernelItemId,
     * for what is after the item's dot. */
    const Cost *lengths;
} Outside;

Outside find_outside(const Survey *survey, Arena *arena);

/* For the rest of a phrase of `lhs`, of which the state has seen so many symbols. */
Cost length_outside(const Outside *outside, StateId id, SymbolId lhs, int seen);

#endif
