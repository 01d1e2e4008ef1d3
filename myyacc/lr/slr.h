/* The lookaheads that take no account of the state: SLR(1)'s, and LR(0)'s. */
#ifndef MYYACC_LR_SLR_H
#define MYYACC_LR_SLR_H

#include "myyacc/lr/automaton.h"

/* A rule is reduced on the FOLLOW of its left-hand side. */
Lookaheads slr_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena);

/* A rule is reduced on every token that the grammar uses. */
Lookaheads lr0_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena);

#endif
