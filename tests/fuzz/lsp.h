/* Each language server's fuzz target supplies this to lsp.c. */
#ifndef TESTS_FUZZ_LSP_H
#define TESTS_FUZZ_LSP_H

#include "lsp/language.h"

/* With low limits, which keep each run short. */
Language fuzzed_language(Arena *arena);

#endif
