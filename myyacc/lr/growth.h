/* Watches an automaton while it is built: shows progress, and stops it at the limit.
 *
 * Few states can still be too much if each is huge, so the limit on states implies one on the
 * items and transitions in them.
 */
#ifndef MYYACC_LR_GROWTH_H
#define MYYACC_LR_GROWTH_H

#include "common/progress.h"
#include "myyacc/lr/automaton.h"

typedef VECTOR(State) StateVector;

typedef struct {
    Diagnostics *diagnostics; /* may be NULL */
    Progress progress;
    int max_states;
    int64_t max_size;
    int64_t size;
    bool exceeded;
} Growth;

Growth growth_start(int max_states, Diagnostics *diagnostics);

/* Counts `added` more items or transitions, and tells whether the work may go on. */
bool growth_allows(Growth *growth, int state_count, int64_t added);

/* Ends one stage of the work. Past the limit it names the rule that the states hold most often,
 * and returns NULL. */
const Automaton *growth_finish(Growth *growth, const Grammar *grammar, Items items,
                               const StateVector *states, Arena *arena);

#endif
