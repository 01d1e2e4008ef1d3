#include "myyacc/editor/editor.h"
#include "tests/fuzz/lsp.h"

Language fuzzed_language(Arena *arena)
{
    EditorSettings *settings = NEW(arena, EditorSettings);
    *settings = (EditorSettings){default_options(), {.enabled = ~0U}};
    Limits *limits = &settings->options.limits;
    limits->states = 300;
    limits->expansions = limits->search_steps = 500;
    limits->token_code = 5000;
    return grammar_language(settings);
}
