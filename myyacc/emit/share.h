/* The token half of each state's row, with long rows that are much alike stored once.
 *
 * Where keywords may stand for names, hundreds of states shift the same hundreds of tokens. One
 * such state keeps its moves and is a model. The others keep only where they differ from it.
 */
#ifndef MYYACC_EMIT_SHARE_H
#define MYYACC_EMIT_SHARE_H

#include "myyacc/lr/table.h"

/* A token takes its move from `moves`, or else from the model's, or else it takes `otherwise`. */
typedef struct {
    const Move *moves; /* by rising token */
    int move_count;
    StateId model; /* a state that has no model itself, or NO_STATE */
    Move otherwise;
} TokenRow;

/* By StateId. Only rows of at least `shortest_shared` moves are shared. */
const TokenRow *share_rows(const ParseTable *table, int shortest_shared, Arena *arena);

#endif
