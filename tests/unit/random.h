/* Seeded random numbers that are the same on every host: Random random = {seed}. */
#ifndef TESTS_UNIT_RANDOM_H
#define TESTS_UNIT_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* From 0 to limit - 1, by SplitMix64. */
static inline int random_below(Random *random, int limit)
{
    uint64_t bits = random->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return (int)((bits ^ (bits >> 31)) % (uint64_t)limit);
}

#endif
