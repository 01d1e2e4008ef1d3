/* What the searches for examples minimise: a cost as in shortest.h, or a length in tokens. */
#ifndef MYYACC_EXPLAIN_COST_H
#define MYYACC_EXPLAIN_COST_H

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

static inline Cost min_cost(Cost a, Cost b)
{
    return a < b ? a : b;
}

#endif
