#include "myyacc/spec/reader.h"

#include "common/c_code.h"
#include "common/suggest.h"
#include "common/text.h"

#include <ctype.h>
#include <string.h>

static bool is_directive(Span span)
{
    return span_length(span) > 1 && span_bytes(span)[0] == '%' &&
           isalpha((unsigned char)span_bytes(span)[1]);
}

/* Whether a syntax error here is news. The rest of its line, up to a semicolon, is then not. */
static bool is_fresh_fault(Reader *reader, Span span)
{
    if (reader->spec->is_cut_short || span.begin < reader->recovering_until)
        return false;
    reader->recovering_until = span.begin + (int)strcspn(span_bytes(span), ";\n");
    return true;
}

/* The usual cause of something unexpected, where too many tokens could come to list them. */
static const char *likely_cause(const Reader *reader, Span span)
{
    const char *text = span_bytes(span);
    const bool in_rules = reader->separators > 0;
    if (*text == '}')
        return "; it closes no '{'";
    if (*text == '{')
        return in_rules ? "" : "; C code here goes between %{ and %}";
    if (in_rules && strchr("?*+", *text) && span.source->text[span.begin - 1] == ']')
        return "; it goes before the [label]";
    if (span_length(span) == 1 && ispunct((unsigned char)*text) && !strchr("#%;|\\_", *text))
        return arena_format(reader->arena, "; %sa token is written in quotes, as '%c'",
                            in_rules && *text == '(' ? "a group needs a rule of its own, and " : "",
                            *text);
    if (in_rules && is_directive(span))
        return "; it does not belong among the rules";
    if (in_rules && isalpha((unsigned char)*text))
        return text[span_length(span)] == '(' ? "; a rule with parameters starts with %rule"
                                              : "; a rule starts with a name and a colon";
    return "";
}

void report_syntax_error(Reader *reader, const SyntaxError *error)
{
    if (!is_fresh_fault(reader, error->span))
        return;
    Text message = text_create(reader->arena);
    if (is_directive(error->span))
        text_add_bytes(&message, span_bytes(error->span), (size_t)span_length(error->span));
    else
        text_add(&message, error->found);
    for (int i = 0; i < error->expected_count; i++)
        text_format(&message, "%s %s", i == 0 ? "; expected" : " or", error->expected[i]);
    report_error(reader->diagnostics, error->span, "unexpected %s%s", message.bytes,
                 error->expected_count == 0 ? likely_cause(reader, error->span) : "");
}

void report_stray_character(Reader *reader)
{
    Span rest = {reader->token.source, reader->token.begin, reader->token.source->length};
    StrayCharacter stray = stray_character(rest, reader->arena);
    reader->token = stray.span;
    if (is_fresh_fault(reader, stray.span))
        report_error(reader->diagnostics, stray.span, "unexpected %s%s", stray.description,
                     *stray.advice ? stray.advice : likely_cause(reader, stray.span));
}

void report_missing_separator(Reader *reader, Name rule)
{
    if (reader->spec->is_cut_short)
        return;
    if (rule.text)
        report_error(reader->diagnostics, rule.span,
                     "the rule for %s must come after a line with %%%%", rule.text);
    else
        report_error(reader->diagnostics, reader->token,
                     "unexpected end of file; expected a line with %%%% and then the rules");
    reader->spec->is_cut_short = true;
}

/* An action stays a span, so its comments and literals may hold one. */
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
