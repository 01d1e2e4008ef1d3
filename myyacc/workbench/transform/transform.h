/* --transform: rewritings, chosen by name. */
#ifndef MYYACC_WORKBENCH_TRANSFORM_TRANSFORM_H
#define MYYACC_WORKBENCH_TRANSFORM_TRANSFORM_H

#include "common/diagnostics.h"
#include "myyacc/grammar/grammar.h"

/* Applies those in a list such as "epsilon,unit", in order, and writes the result as a .y file,
 * or in the books' notation if it came so. After an error it writes nothing. */
void write_transformed(Text *out, const Grammar *grammar, const char *list, bool is_from_book,
                       Diagnostics *diagnostics, Arena *arena);

#endif
