/* A guess at where a parser will spend its time.
 *
 * Nothing is known of the input, so the automaton takes a seeded random walk, with a real stack.
 * Tokens that look like names and literals are likely, and so are those that many rules use. A
 * state that may end a phrase usually does.
 */
#ifndef MYYACC_EMIT_HEAT_H
#define MYYACC_EMIT_HEAT_H

#include "myyacc/emit/encode.h"

typedef struct {
    int visits;
    bool reads_token; /* some visit came with no lookahead */
    /* The result of row_moves, and how often each was taken. Empty if it was never visited. */
    const Move *moves;
    int *taken;
    int move_count;
} StateHeat;

typedef struct {
    StateHeat *of_state;
    int *of_rule;
} Heat;

Heat estimate_heat(const ParseTable *table, const Encoding *encoding, Arena *arena);

#endif
