/* Runs the scanner and the parser over a file, and so makes its Spec. */
#include "common/c_code.h"
#include "myyacc/spec/reader.h"

/* An action stays a span, so its comments and literals may hold a null character. */
static void refuse_null_characters(const Spec *spec, Diagnostics *diagnostics)
{
    VECTOR_FOR_EACH (const CodeBlock, block, &spec->code_blocks)
        c_code_refuse_null(block->code.span, diagnostics);
    VECTOR_FOR_EACH (const Code, members, &spec->union_members)
        c_code_refuse_null(members->span, diagnostics);
    VECTOR_FOR_EACH (const Parameter, parameter, &spec->parse_parameters)
        c_code_refuse_null(parameter->span, diagnostics);
    VECTOR_FOR_EACH (const Parameter, parameter, &spec->lex_parameters)
        c_code_refuse_null(parameter->span, diagnostics);
    VECTOR_FOR_EACH (const Definition, definition, &spec->definitions)
        c_code_refuse_null(definition->value_span, diagnostics);
    c_code_refuse_null(spec->epilogue.span, diagnostics);
}

static const Spec *read_as(bool as_byacc, const Source *source, const Limits *limits,
                           Warnings *warnings, Arena *arena)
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
                     .as_byacc = as_byacc,
                     .token = {source, 0, 0}};
    parse_spec(&reader);
    refuse_null_characters(spec, warnings->diagnostics);
    if (as_byacc && !has_faults(warnings))
        restate_for_byacc(&reader);
    return spec;
}

const Spec *read_spec(const Source *source, const Limits *limits, Warnings *warnings, Arena *arena)
{
    return read_as(false, source, limits, warnings, arena);
}

const Spec *read_byacc_spec(const Source *source, const Limits *limits, Warnings *warnings,
                            Arena *arena)
{
    return read_as(true, source, limits, warnings, arena);
}
