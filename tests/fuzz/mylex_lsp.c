#include "mylex/editor/editor.h"
#include "tests/fuzz/lsp.h"

Language fuzzed_language(Arena *arena)
{
    Options *options = NEW(arena, Options);
    *options = options_default();
    options->lint = true;
    options->limits.states = 300;
    options->limits.nfa = options->limits.expansion = 5000;
    return scanner_language(options);
}
