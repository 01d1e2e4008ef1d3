/* Knuth's LR(1) automaton: a copy of an LR(0) state for each way in which lookaheads reach it. */
#ifndef MYYACC_LR_CANONICAL_H
#define MYYACC_LR_CANONICAL_H

#include "myyacc/lr/growth.h"

/* NULL past the limit. */
const Automaton *split_canonically(const Automaton *lr0, Growth *growth, Arena *arena);

#endif
