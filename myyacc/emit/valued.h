/* Which tokens have a value, and so cannot be inserted by a repair unless %insert makes one.
 *
 * A token with a type has one. In a grammar without types, or with $<tag>1, any token may: it has
 * one if code can see it, directly, as $0, or after rules have passed it on as their $$.
 */
#ifndef MYYACC_EMIT_VALUED_H
#define MYYACC_EMIT_VALUED_H

#include "common/bitset.h"
#include "myyacc/grammar/grammar.h"

/* A set of SymbolIds, which holds nonterminals too. */
Bitset valued_symbols(const Grammar *grammar, Arena *arena);

#endif
