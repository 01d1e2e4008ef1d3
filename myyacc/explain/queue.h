/* Costs, and a queue that gives up the cheapest entry first, and of equals the lowest. */
#ifndef MYYACC_EXPLAIN_QUEUE_H
#define MYYACC_EXPLAIN_QUEUE_H

#include "common/vector.h"

#include <stdint.h>

typedef int32_t Cost;

/* A grammar of n rules can have no sentence shorter than 2^n, so sums stop at MAX_COST. */
enum { MAX_COST = 1 << 29, NO_COST = -1 };

static inline Cost add_costs(Cost a, Cost b)
{
    return a + b < MAX_COST ? a + b : MAX_COST;
}

static inline Cost max_cost(Cost a, Cost b)
{
    return a > b ? a : b;
}

typedef struct {
    Cost cost;
    int value;
} QueueEntry;

typedef VECTOR(QueueEntry) Queue; /* a binary heap */

void queue_push(Arena *arena, Queue *queue, Cost cost, int value);
QueueEntry queue_pop(Queue *queue);

#endif
