#include "tests/unit/mylex/built.h"

#include "mylex/spec/read.h"
#include "tests/unit/suite.h"

Built build_specification(const char *text, Arena *arena)
{
    Diagnostics diagnostics = diagnostics_create("test", stderr);
    Sources files = {0};
    VECTOR_PUSH(arena, &files, source_from_string("test.l", text, arena));
    Options options = options_default();
    options.warn = false;

    Built built = {.spec = spec_read(files, options, &diagnostics, arena)};
    if (!has_errors(&diagnostics))
        built.automata = automata_build(&built.spec, &diagnostics, arena);
    if (has_errors(&diagnostics))
        ck_abort_msg("refused: %s", text);
    return built;
}
