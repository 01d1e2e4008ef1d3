/* Reads a grammar in the books' notation, `E -> T E' | ε`. A symbol without rules is a token, and
 * the first rule is that of the start symbol. */
#ifndef MYYACC_WORKBENCH_NOTATION_BOOK_H
#define MYYACC_WORKBENCH_NOTATION_BOOK_H

#include "myyacc/spec/spec.h"
#include "myyacc/workbench/notation/lines.h"

/* Reports what is wrong. Symbols keep their names, which need not be identifiers. The code of a
 * token that is one ASCII character is that character. */
const Spec *read_book_spec(const Source *source, Diagnostics *diagnostics, Arena *arena);

#endif
