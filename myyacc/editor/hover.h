/* What is said of the symbol or the reference under the cursor. */
#ifndef MYYACC_EDITOR_HOVER_H
#define MYYACC_EDITOR_HOVER_H

#include "lsp/language.h"

Hover hover_in_grammar(const Index *index, int offset, Arena *arena);

#endif
