/* The sets that follow from a grammar alone, with no automaton. */
#ifndef MYYACC_GRAMMAR_SETS_H
#define MYYACC_GRAMMAR_SETS_H

#include "common/bitset.h"
#include "myyacc/grammar/grammar.h"

/* FIRST and FOLLOW, by SymbolId. A token's FIRST is itself, and its FOLLOW is not worked out. The
 * empty string is in neither: see Symbol.nullable. */
const Bitset *first_of_symbols(const Grammar *grammar, Arena *arena);
const Bitset *follow_of_symbols(const Grammar *grammar, Arena *arena);

/* The rules by which a nonterminal can begin to derive just itself. */
Bitset rules_on_cycles(const Grammar *grammar, Arena *arena);

/* For FIRST, which does not depend on the start symbol: a copy that counts every symbol as useful,
 * and every rule that derives a sentence. Symbol.rules still has only the truly useful. */
const Grammar *with_unreachable_rules(const Grammar *grammar, Arena *arena);

#endif
