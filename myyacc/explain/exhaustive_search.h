/* Tries every sentence, the shortest first. Two beginnings that leave all the runs with the same
 * stacks are followed as one. This misses nothing, but only in a small grammar does it get far. */
#ifndef MYYACC_EXPLAIN_EXHAUSTIVE_SEARCH_H
#define MYYACC_EXPLAIN_EXHAUSTIVE_SEARCH_H

#include "myyacc/explain/blame.h"
#include "myyacc/explain/loss.h"

/* Fills in a loss for each of the `count` numbers that the recognizer's conflicts have. */
void search_exhaustively(Recognizer *recognizer, int64_t max_steps, Loss *losses, int count,
                         Arena *arena);

#endif
