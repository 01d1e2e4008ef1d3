/* What must follow a fix, for the file to be read with no more complaints than before. */
#ifndef MYYACC_FIX_TIDYING_H
#define MYYACC_FIX_TIDYING_H

#include "myyacc/fix/draft.h"

/* Removes the rules and declarations of the nonterminals that were useful before, and are not. */
void remove_unused(Draft *draft, const Grammar *before);

/* Brings each %expect in line with the draft's table. `before` is what the whole grammar had: an
 * %expect that did not cover all of that does not come to cover what is left. */
void correct_expectations(Draft *draft, ConflictCounts before);

#endif
