/* Replaces each %inline symbol by its alternatives. */
#ifndef MYYACC_SHORTHAND_INLINING_H
#define MYYACC_SHORTHAND_INLINING_H

#include "myyacc/shorthand/expander.h"

void expand_inline_symbols(Expander *expander);

#endif
