/* The words that could be written at the cursor. */
#ifndef MYLEX_EDITOR_COMPLETE_H
#define MYLEX_EDITOR_COMPLETE_H

#include "lsp/language.h"

Completions complete_in_scanner(const Index *index, int offset, Arena *arena);

#endif
