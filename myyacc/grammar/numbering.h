/* Symbols are numbered as bison 3.8 numbers them: by where they stand in the file. A token stands
 * at its %token, or if it has none at its first mention, or earlier at a mention of its alias. A
 * nonterminal stands at its first rule. Tokens without a code get the next ones in that order.
 * A place is as #line directives give it, and files come in the order of their names. */
#ifndef MYYACC_GRAMMAR_NUMBERING_H
#define MYYACC_GRAMMAR_NUMBERING_H

#include "myyacc/grammar/grammar.h"
#include "myyacc/grammar/usefulness.h"

Grammar *number_grammar(const PlainGrammar *plain, const Usefulness *useful);

#endif
