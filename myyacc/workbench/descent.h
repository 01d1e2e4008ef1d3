/* --descent: a parser by recursive descent in C89, with a function for each nonterminal. It only
 * recognizes: actions, and all other C code of the grammar, are dropped. */
#ifndef MYYACC_WORKBENCH_DESCENT_H
#define MYYACC_WORKBENCH_DESCENT_H

#include "common/diagnostics.h"
#include "myyacc/grammar/grammar.h"

/* Reports a grammar that is not LL(1), and then writes nothing. The tokens of a grammar in the
 * books' notation get names such as TOKEN_ID. */
void write_descent_parser(Text *out, const Grammar *grammar, bool is_from_book,
                          Diagnostics *diagnostics, Arena *arena);

#endif
