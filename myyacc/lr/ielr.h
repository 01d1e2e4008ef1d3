/* IELR(1), after Denny and Malloy (2010): the LR(0) automaton, with a state split only where
 * merging would make the parser act otherwise than the canonical one. See annotations.h. */
#ifndef MYYACC_LR_IELR_H
#define MYYACC_LR_IELR_H

#include "myyacc/lr/growth.h"

/* NULL past the limit. A transition may be redirected more than once, which can leave copies that
 * nothing leads to. */
const Automaton *split_for_ielr(const Automaton *lr0, bool ignore_precedence, Growth *growth,
                                Arena *arena);

#endif
