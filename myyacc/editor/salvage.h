/* A grammar from a text with errors.
 *
 * The Spec is cut down to what decides the language and its conflicts, and then goes through the
 * usual stage. Code and types are dropped, and a name without rules is taken for a token.
 */
#ifndef MYYACC_EDITOR_SALVAGE_H
#define MYYACC_EDITOR_SALVAGE_H

#include "myyacc/editor/reading.h"
#include "myyacc/grammar/grammar.h"

/* An alternative with a syntax error becomes a token of its own, so that it causes no conflict.
 * NULL if even so there is no grammar. */
const Grammar *salvaged_grammar(const Reading *reading, Arena *arena);

/* The grammar of one term, be it reachable or not, with all that could be read of each alternative.
 * `*symbol` becomes a nonterminal that stands for the term, or NO_SYMBOL if that derives nothing.
 */
const Grammar *grammar_of_term(const Reading *reading, const Term *term, SymbolId *symbol,
                               Arena *arena);

#endif
