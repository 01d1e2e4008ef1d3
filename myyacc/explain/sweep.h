/* Tries every sentence, the shortest first. Two beginnings that leave all the runs with the same
 * stacks are followed as one. This misses nothing, but only in a small grammar does it get far. */
#ifndef MYYACC_EXPLAIN_SWEEP_H
#define MYYACC_EXPLAIN_SWEEP_H

#include "myyacc/explain/blame.h"
#include "myyacc/explain/loss.h"

/* Fills in a loss for each of the `count` numbers that the judge's conflicts have. */
void sweep_for_losses(Judge *judge, int64_t max_steps, Loss *losses, int count, Arena *arena);

#endif
