#include "mylex/spec/read.h"

#include "mylex/spec/checks.h"
#include "mylex/spec/habits.h"
#include "mylex/spec/input.h"
#include "mylex/spec/rules.h"

Spec spec_read(Sources files, Options options, Diagnostics *diagnostics, Arena *arena)
{
    Reader reader = {
        .spec.options = options,
        .diagnostics = diagnostics,
        .arena = arena,
        .files = files,
        .definition_names = interner_create(arena),
        .capture_names = interner_create(arena),
        .action_captures = interner_create(arena),
        .condition_names = interner_create(arena),
    };
    diagnostics->hide_warnings = !options.warn;
    rules_declare_initial(&reader);
    input_open_next_file(&reader);
    reader_parse(&reader);
    refuse_null_characters(&reader.spec, diagnostics, arena);
    habits_report(&reader);
    check_specification(&reader);
    return reader.spec;
}
