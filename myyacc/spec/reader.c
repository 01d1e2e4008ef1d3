#include "myyacc/spec/reader.h"

#include "common/text.h"

#include <ctype.h>
#include <string.h>

static bool is_directive(Span span)
{
    return span_length(span) > 1 && span_bytes(span)[0] == '%' &&
           isalpha((unsigned char)span_bytes(span)[1]);
}

/* The usual cause, where too many tokens could come to list them. */
static const char *likely_cause(const Reader *reader, const SyntaxError *error)
{
    bool is_name = strcmp(error->found, "identifier") == 0;
    if (reader->separators == 0)
        return *span_bytes(error->span) == '{' ? "; C code here goes between %{ and %}" : "";
    if (is_directive(error->span) || starts_with(span_bytes(error->span), "%{"))
        return "; it does not belong among the rules";
    return is_name ? "; a rule starts with a name and a colon" : "";
}

void report_syntax_error(Reader *reader, const SyntaxError *error)
{
    if (reader->spec->is_cut_short)
        return;
    Text message = text_create(reader->arena);
    if (is_directive(error->span))
        text_add_bytes(&message, span_bytes(error->span), (size_t)span_length(error->span));
    else
        text_add(&message, error->found);
    for (int i = 0; i < error->expected_count; i++)
        text_format(&message, "%s %s", i == 0 ? "; expected" : " or", error->expected[i]);
    report_error(reader->diagnostics, error->span, "unexpected %s%s", message.bytes,
                 error->expected_count == 0 ? likely_cause(reader, error) : "");
}

void report_missing_separator(Reader *reader, Name rule)
{
    if (rule.text)
        report_error(reader->diagnostics, rule.span,
                     "the rule for %s must come after a line with %%%%", rule.text);
    else if (!reader->spec->is_cut_short)
        report_error(reader->diagnostics, reader->token,
                     "unexpected end of file; expected a line with %%%% and then the rules");
    reader->spec->is_cut_short = true;
}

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
