/* Writes a grammar in the books' notation, a nonterminal to a line. */
#ifndef MYYACC_WORKBENCH_TRANSFORM_BOOK_FILE_H
#define MYYACC_WORKBENCH_TRANSFORM_BOOK_FILE_H

#include "myyacc/workbench/transform/bare_grammar.h"

/* The grammar was read from that notation, so it has one start symbol. */
void write_book_file(Text *out, const BareGrammar *bare);

#endif
