/* The words that could be written at the cursor. */
#ifndef MYYACC_EDITOR_COMPLETE_H
#define MYYACC_EDITOR_COMPLETE_H

#include "lsp/language.h"

Completions complete_in_grammar(const Index *index, int offset, Arena *arena);

#endif
