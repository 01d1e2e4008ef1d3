/* Describes the pattern, definition, start condition or option under the cursor. */
#ifndef MYLEX_EDITOR_HOVER_H
#define MYLEX_EDITOR_HOVER_H

#include "lsp/language.h"

Hover hover_in_scanner(const Index *index, int offset, Arena *arena);

#endif
