/* The lookaheads that take no account of the state: SLR(1)'s, and LR(0)'s. */
#ifndef MYYACC_LR_SLR_H
#define MYYACC_LR_SLR_H

#include "myyacc/lr/automaton.h"

/* The textbook's FIRST and FOLLOW, by SymbolId. A token's FIRST is itself, and its FOLLOW is not
 * worked out. The empty string is in neither: see Symbol.nullable. */
const Bitset *first_of_symbols(const Grammar *grammar, Arena *arena);
const Bitset *follow_of_symbols(const Grammar *grammar, Arena *arena);

/* A rule is reduced on the FOLLOW of its left-hand side. */
Lookaheads slr_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena);

/* A rule is reduced on every token that the grammar uses. */
Lookaheads lr0_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena);

#endif
