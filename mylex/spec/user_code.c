#include "mylex/spec/user_code.h"

#include "common/c_code.h"
#include "common/text.h"
#include "mylex/spec/input.h"

#include <ctype.h>
#include <string.h>

static Span rest_from(int offset, const Reader *reader)
{
    Span text = input_frame(reader)->text;
    return (Span){text.source, offset, text.end};
}

/* The code from `begin` up to `end`, where reading goes on. */
static Span cut(Reader *reader, int begin, int end)
{
    Frame *frame = input_frame(reader);
    frame->offset = end;
    return (Span){frame->text.source, begin, end};
}

/* Tells whether it gave an error. An action gets none if an unclosed comment in it has had one. */
static bool report_unclosed(Reader *reader, Span opening, const char *what)
{
    const bool is_new =
        reader->unclosed.source != opening.source || opening.begin > reader->unclosed.begin;
    if (is_new) {
        report_error(reader->diagnostics, opening, "this %s is never closed", what);
        reader->unclosed = opening;
    }
    reader->unclosed_count++;
    return is_new;
}

/* Where something unclosed was probably meant to end: after the lines that are indented more than
 * its first one, or that start with one of `marks`. The search for its real end has read up to
 * `limit`, and after many errors reading goes on from there, so that the time stays linear. */
static int likely_end(const Reader *reader, Span opening, const char *marks, int limit)
{
    if (reader->unclosed_count > MAX_ERRORS_SHOWN)
        return limit;
    const Source *source = opening.source;
    const int indentation = source_indentation(source, opening.begin);
    int end = source_line_around(source, opening.begin).end;
    while (end + 1 < limit) {
        const char *line = source->text + end + 1, *first = line + strspn(line, " \t");
        if (*first != '\n' && !strchr(marks, *first) &&
            source_indentation(source, end + 1) <= indentation)
            break;
        end = source_line_around(source, end + 1).end;
    }
    return end < limit ? end : limit;
}

/* Likewise for a block of the first section, which goes up to the next directive. */
static int likely_end_of_block(const Reader *reader, Span opening, int limit)
{
    const char *text = opening.source->text;
    for (int at = opening.end; at < limit && reader->unclosed_count <= MAX_ERRORS_SHOWN; at++)
        if (text[at] == '\n' && text[at + 1] == '%' && isalpha((unsigned char)text[at + 2]))
            return at;
    return limit;
}

/* A quote that its line leaves open is the compiler's concern: it may be inside `#if 0`. */
static CToken take_token(Reader *reader, Span *rest)
{
    CToken token = c_take_token(rest);
    if (token.is_unclosed && span_length(*rest) == 0) {
        Span opening = {token.span.source, token.span.begin, token.span.begin + 2};
        report_unclosed(reader, opening, token.kind == C_COMMENT ? "comment" : "string");
        token.span.end = rest->begin = likely_end(reader, opening, "*", rest->end);
    }
    return token;
}

/* Whether the code stops here, having run into the end of its section. */
static bool ends_section(CToken token, Span rest)
{
    return token.kind == C_END || (token.kind == C_NEWLINE && starts_with(span_bytes(rest), "%%"));
}

/* As ends_section, for code in braces. Counts the open #ifs, within which %% is only text. */
static bool ends_braced_code(CToken token, Span rest, int *conditionals)
{
    Span after = rest;
    if (c_token_is(token, '#'))
        *conditionals += c_conditionals_opened(c_take_significant_token(&after).span);
    return token.kind == C_END || (*conditionals <= 0 && ends_section(token, rest));
}

void lint_ignored_text(Reader *reader, Span line, const char *mark)
{
    line.begin += (int)strlen(mark);
    CToken token = c_take_significant_token(&line);
    if (token.kind != C_END)
        reader_lint(reader, token.span, "the rest of the line after %s is ignored", mark);
}

/* Whether a %} comes before any %{. A %% line is then part of the block, perhaps under `#if 0`. */
static bool is_closed_later(Span rest)
{
    for (CToken token; (token = c_take_token(&rest)).kind != C_END;)
        if (c_token_is(token, '%') && (*span_bytes(rest) == '{' || *span_bytes(rest) == '}'))
            return *span_bytes(rest) == '}';
    return false;
}

Span cut_prologue_block(Reader *reader, Span opening)
{
    Span rest = rest_from(opening.end, reader);
    const bool is_closed = is_closed_later(rest);
    for (;;) {
        CToken token = take_token(reader, &rest);
        if (c_token_is(token, '%') && *span_bytes(rest) == '}') {
            input_frame(reader)->offset = rest.begin + 1;
            return (Span){opening.source, opening.end, token.span.begin};
        }
        if (ends_section(token, rest) && !is_closed) {
            report_unclosed(reader, (Span){opening.source, opening.end - 2, opening.end}, "%{");
            return cut(reader, opening.end, likely_end_of_block(reader, opening, token.span.begin));
        }
    }
}

Span cut_block(Reader *reader, Span opening)
{
    const Span code = cut_prologue_block(reader, opening);
    if (starts_with(code.source->text + code.end, "%}"))
        lint_ignored_text(
            reader, cut(reader, code.end, source_line_around(code.source, code.end).end), "%}");
    return code;
}

Span cut_top(Reader *reader, Span opening)
{
    Span rest = rest_from(opening.end, reader);
    for (int depth = 1, conditionals = 0;;) {
        CToken token = take_token(reader, &rest);
        depth += c_token_is(token, '{') - c_token_is(token, '}');
        if (depth == 0) {
            input_frame(reader)->offset = rest.begin;
            return (Span){opening.source, opening.end, token.span.begin};
        }
        if (ends_braced_code(token, rest, &conditionals)) {
            report_unclosed(reader, opening, "%top{");
            return cut(reader, opening.end, likely_end_of_block(reader, opening, token.span.begin));
        }
    }
}

static bool is_indented_code(const char *line)
{
    return (*line == ' ' || *line == '\t') && !starts_with(line + strspn(line, " \t"), "%{");
}

Span cut_indented(Reader *reader, Span start)
{
    Span rest = rest_from(start.begin, reader);
    for (;;) {
        CToken token = take_token(reader, &rest);
        if (token.kind == C_END || (token.kind == C_NEWLINE && !is_indented_code(span_bytes(rest))))
            return cut(reader, start.begin, token.span.begin);
    }
}

Span cut_comment(Reader *reader, Span start)
{
    Span rest = rest_from(start.begin, reader);
    return cut(reader, start.begin, take_token(reader, &rest).span.end);
}

static void report_unclosed_action(Reader *reader, Span opening, Span open_quote)
{
    if (report_unclosed(reader, opening, "action's '{'") && open_quote.source)
        report_note(reader->diagnostics, open_quote,
                    "the cause may be this quote, which hides the rest of its line");
}

Span cut_action(Reader *reader, Span blanks)
{
    Span rest = rest_from(blanks.end, reader);
    if (starts_with(rest.source->text + rest.begin, "%{"))
        return cut_block(reader, (Span){rest.source, rest.begin, rest.begin + 2});

    Span opening = NO_SPAN, open_quote = NO_SPAN;
    int end = blanks.end; /* of the last token that is not blank */
    for (int depth = 0, conditionals = 0;;) {
        CToken token = take_token(reader, &rest);
        if (c_token_is(token, '{') && depth <= 0)
            opening = token.span;
        depth += c_token_is(token, '{') - c_token_is(token, '}');
        if (ends_braced_code(token, rest, &conditionals) ||
            (token.kind == C_NEWLINE && depth <= 0)) {
            if (depth > 0) {
                report_unclosed_action(reader, opening, open_quote);
                return cut(reader, blanks.end,
                           likely_end(reader, opening, "{}#", token.span.begin));
            }
            input_frame(reader)->offset = token.span.begin;
            return (Span){rest.source, blanks.end, end};
        }
        if (token.is_unclosed && !open_quote.source)
            open_quote = token.span;
        if (token.kind != C_BLANKS)
            end = token.span.end;
    }
}

Span cut_rest(Reader *reader, Span start)
{
    return cut(reader, start.begin, input_frame(reader)->text.end);
}

Code code_of(Span span, Arena *arena)
{
    return (Code){span_string(span, arena), span};
}
