/* The LR(0) automaton: one state for each kernel that can be reached. */
#ifndef MYYACC_LR_LR0_H
#define MYYACC_LR_LR0_H

#include "myyacc/lr/growth.h"

/* NULL past the limit. */
const Automaton *build_lr0(const Grammar *grammar, Growth *growth, Arena *arena);

#endif
