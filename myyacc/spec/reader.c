#include "myyacc/spec/reader.h"

void skip_name(Reader *reader, Name name)
{
    if (name.text)
        interner_add_string(&reader->spec->skipped_names, name.text);
}

const Spec *read_spec(const Source *source, const Limits *limits, Warnings *warnings, Arena *arena)
{
    Spec *spec = NEW(arena, Spec);
    spec->source = source;
    spec->expected = NO_EXPECTATION;
    spec->skipped_names = interner_create(arena);

    Reader reader = {.spec = spec,
                     .limits = limits,
                     .warnings = warnings,
                     .diagnostics = warnings->diagnostics,
                     .arena = arena,
                     .token = {source, 0, 0}};
    parse_spec(&reader);
    return spec;
}
