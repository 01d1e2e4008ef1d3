/* %fallback, as in lemon: where a keyword has no move of its own, it takes that of its name.
 *
 * A shift, a reduction that has it as a lookahead and an error by %nonassoc are moves of its own.
 * A default reduction is not. So a fallback brings no conflict, and changes no grammar's own parse.
 */
#ifndef MYYACC_LR_FALLBACK_H
#define MYYACC_LR_FALLBACK_H

#include "myyacc/lr/row.h"

/* Fills in the fallbacks of a row that is otherwise complete. `scratch` is a set of tokens. */
void settle_fallbacks(Row *row, const Grammar *grammar, Bitset scratch, Arena *arena);

#endif
