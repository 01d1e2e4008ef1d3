/* The messages for syntax errors in a .y file. */
#include "myyacc/spec/reader.h"

#include "common/suggest.h"
#include "common/text.h"

#include <ctype.h>
#include <string.h>

static bool is_directive(Span span)
{
    return span_length(span) > 1 && span_bytes(span)[0] == '%' &&
           isalpha((unsigned char)span_bytes(span)[1]);
}

/* Whether a syntax error here is to be reported. If so, no more are up to the next semicolon or the
 * end of the line. */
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
