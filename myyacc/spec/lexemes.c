/* The tokens whose value or extent a pattern cannot give: literals, tags and blocks of C. */
#include "myyacc/spec/reader.h"

#include "common/c_code.h"
#include "common/text.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static Span part_of(Span span, int skip_front, int skip_back)
{
    return (Span){span.source, span.begin + skip_front, span.end - skip_back};
}

static Span rest_of_file(const Reader *reader)
{
    return (Span){reader->token.source, reader->token.end, reader->token.source->length};
}

/* A little at a time, since the scanner drops what it has at each block of C. */
int supply_text(Reader *reader, char *buffer, int room)
{
    enum { PORTION = 1024 };
    const Source *source = reader->spec->source;
    int count = source->length - reader->supplied;
    count = count < room ? count : room;
    count = count < PORTION ? count : PORTION;
    memcpy(buffer, source->text + reader->supplied, (size_t)count);
    reader->supplied += count;
    return count;
}

void advance_token(Reader *reader, int length)
{
    reader->token.begin = reader->scanned;
    reader->scanned += length;
    reader->token.end = reader->scanned;
}

void skip_name(Reader *reader, Name name)
{
    if (name.text)
        interner_add_string(&reader->spec->skipped_names, name.text);
}

Name read_identifier(Reader *reader)
{
    return (Name){span_string(reader->token, reader->arena), reader->token};
}

/* As c_take_significant_token, but a #line directive is passed over too. */
static CToken take_grammar_token(Span *rest)
{
    for (;;) {
        const CToken token = c_take_significant_token(rest);
        if (!c_token_is(token, '#') || span_bytes(token.span)[-1] != '\n')
            return token;
        rest->begin = source_line_around(rest->source, token.span.begin).end;
    }
}

bool starts_rule(const Reader *reader)
{
    Span rest = rest_of_file(reader);
    const char *text = span_bytes(rest);
    if (!strchr(":[/#", text[strspn(text, " \t\f\v\r\n")]))
        return false;
    CToken next = take_grammar_token(&rest);
    if (c_token_is(next, '[')) {
        do
            next = c_take_significant_token(&rest);
        while (next.kind == C_IDENTIFIER || next.kind == C_NUMBER || c_token_is(next, '.') ||
               c_token_is(next, '-'));
        if (c_token_is(next, ']'))
            next = take_grammar_token(&rest);
    }
    return c_token_is(next, ':');
}

bool read_number(Reader *reader, Number *number)
{
    const char *digits = span_string(reader->token, reader->arena);
    bool is_hexadecimal = tolower((unsigned char)digits[1]) == 'x';
    if (is_hexadecimal)
        warn(reader->warnings, WARN_YACC, reader->token,
             "POSIX Yacc does not support hexadecimal literals");
    char *end = NULL;
    long long value = strtoll(digits, &end, is_hexadecimal ? 16 : 10);
    if (*end != '\0' || value > INT_MAX) {
        report_error(reader->diagnostics, reader->token,
                     *end ? "an identifier cannot start with a digit: '%s'"
                          : "integer out of range: '%s'",
                     digits);
        return false;
    }
    *number = (Number){(int)value, reader->token};
    return true;
}

static const char escape_letters[] = "abfnrtv\\'\"?";
static const char escaped_bytes[] = "\a\b\f\n\r\t\v\\'\"?";

/* Takes up to `most` digits off the front of `*rest`. A large value stops growing. */
static int take_digits(Span *rest, int base, int most)
{
    int value = 0;
    for (; most > 0 && rest->begin < rest->end; most--, rest->begin++) {
        char digit[2] = {*span_bytes(*rest), '\0'};
        char *end = NULL;
        int worth = (int)strtol(digit, &end, base);
        if (end == digit)
            break;
        if (value <= UCHAR_MAX)
            value = value * base + worth;
    }
    return value;
}

/* Takes one byte or one escape off the front of `*rest`. Returns 0 if it is not valid. */
static int take_literal_byte(Span *rest)
{
    const char *bytes = span_bytes(*rest);
    rest->begin++;
    if (bytes[0] != '\\')
        return (unsigned char)bytes[0];

    int value = 0;
    if (bytes[1] >= '0' && bytes[1] <= '7') {
        value = take_digits(rest, 8, 3);
    } else {
        const char *letter = bytes[1] ? strchr(escape_letters, bytes[1]) : NULL;
        rest->begin++;
        if (letter)
            value = escaped_bytes[letter - escape_letters];
        else if (bytes[1] == 'x')
            value = take_digits(rest, 16, INT_MAX);
        else if (bytes[1] == 'u' || bytes[1] == 'U')
            value = take_digits(rest, 16, bytes[1] == 'u' ? 4 : 8);
    }
    return value <= UCHAR_MAX ? value : 0;
}

/* Adds the bytes that a literal, with its quotes, stands for. */
static bool decode_literal(Reader *reader, Span literal, Text *bytes)
{
    for (Span rest = part_of(literal, 1, 1); rest.begin < rest.end;) {
        if (starts_with(span_bytes(rest), "\\\n")) {
            rest.begin += 2;
            continue;
        }
        Span piece = rest;
        int byte = take_literal_byte(&rest);
        piece.end = rest.begin;
        if (byte == 0) {
            if (*span_bytes(piece) == '\0')
                report_error(reader->diagnostics, piece, "a literal cannot hold a null character");
            else
                report_error(reader->diagnostics, piece,
                             "invalid escape '%.*s': it must stand for a byte from 1 to 255",
                             span_length(piece), span_bytes(piece));
            return false;
        }
        text_add_char(bytes, (char)byte);
    }
    return true;
}

/* One spelling for each character, so that '\x41' and 'A' are the same token. */
static const char *character_name(int byte, Arena *arena)
{
    const char *escaped = strchr(escaped_bytes, byte);
    if (escaped && byte != '"' && byte != '?')
        return arena_format(arena, "'\\%c'", escape_letters[escaped - escaped_bytes]);
    return arena_format(arena, byte >= ' ' && byte <= '~' ? "'%c'" : "'\\%03o'", byte);
}

static Name character_token(const Reader *reader, char character)
{
    const int byte = (unsigned char)character;
    return (Name){character_name(byte, reader->arena), reader->token, byte};
}

bool read_character(Reader *reader, Name *name)
{
    Text bytes = text_create(reader->arena);
    if (!decode_literal(reader, reader->token, &bytes))
        return false;
    if (bytes.length != 1) {
        report_error(reader->diagnostics, reader->token,
                     bytes.length == 0
                         ? "empty character literal"
                         : "a character literal holds one byte; use a named token or a \"string\"");
        return false;
    }
    *name = character_token(reader, bytes.bytes[0]);
    return true;
}

bool read_string(Reader *reader, Name *name)
{
    Span literal = *span_bytes(reader->token) == '_' ? part_of(reader->token, 2, 1) : reader->token;
    warn(reader->warnings, WARN_YACC, literal, "POSIX Yacc does not support string literals");
    *name = (Name){span_string(literal, reader->arena), literal};
    Text bytes = text_create(reader->arena);
    return decode_literal(reader, literal, &bytes);
}

bool read_byacc_literal(Reader *reader, Name *name)
{
    Text bytes = text_create(reader->arena), spelling = text_create(reader->arena);
    if (!decode_literal(reader, reader->token, &bytes))
        return false;
    text_add_c_string(&spelling, bytes.bytes);
    *name = bytes.length == 1 ? character_token(reader, bytes.bytes[0])
                              : (Name){spelling.bytes, reader->token};
    return true;
}

const char *string_value(Reader *reader, Name string)
{
    Text bytes = text_create(reader->arena);
    decode_literal(reader, string.span, &bytes);
    return bytes.bytes;
}

/* Whether the line seems to start a directive, a rule or an alternative, or to end a rule. A name
 * and a colon with more than the given indentation are a label of C. */
static bool resumes_grammar(Span line, int indentation)
{
    const char *text = span_bytes(line);
    if (text[0] == '%')
        return isalpha((unsigned char)text[1]) || text[1] == '%' || text[1] == '{';
    Span rest = line;
    const CToken first = c_take_significant_token(&rest);
    const CToken second = c_take_significant_token(&rest);
    const int columns = source_indentation(line.source, line.begin);
    if (first.kind == C_IDENTIFIER && second.kind == C_END)
        return columns == 0 && !span_is(first.span, "else") && !span_is(first.span, "do");
    if (first.kind == C_IDENTIFIER)
        return c_token_is(second, ':') && *span_bytes(rest) != ':' && columns <= indentation &&
               !span_is(first.span, "default");
    return c_token_is(first, ';') || (c_token_is(first, '|') && !c_token_is(second, '|'));
}

void report_unclosed(Reader *reader, const char *what)
{
    report_error(reader->diagnostics, reader->token, "this %s is never closed", what);
    Span rest = rest_of_file(reader);
    const Source *source = rest.source;
    /* Each search for a closing delimiter reads to the end of the file, so they must be few. */
    if (reader->diagnostics->error_count <= MAX_ERRORS_SHOWN) {
        const int indentation = source_indentation(source, reader->token.begin);
        rest.end = source_line_around(source, rest.begin).end + 1;
        while (rest.end < source->length &&
               !resumes_grammar(source_line_around(source, rest.end), indentation))
            rest.end = source_line_around(source, rest.end).end + 1;
    }
    reader->token.end = rest.end;
    reader->spec->is_cut_short |= rest.end == source->length;
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;)
        if (token.kind == C_IDENTIFIER)
            skip_name(reader, (Name){span_string(token.span, reader->arena)});
}

bool read_tag(Reader *reader, Name *tag)
{
    const Source *source = reader->token.source;
    int depth = 1;
    for (int at = reader->token.end; at < source->length && source->text[at] != '\0'; at++) {
        if (source->text[at - 1] == '\n' && source->text[at] == '%')
            break; /* at the next directive, or some `>` in an action would close it */
        depth += source->text[at] == '<';
        depth -= source->text[at] == '>' && source->text[at - 1] != '-';
        if (depth == 0) {
            reader->token.end = at + 1;
            *tag = (Name){span_string(part_of(reader->token, 1, 1), reader->arena), reader->token};
            return true;
        }
    }
    report_unclosed(reader, "'<'");
    return false;
}

/* Takes the next token of C that may open or close a block. A quote that its line does not close is
 * an error, and counts for itself alone, so that the braces after it are still seen. */
static CToken take_c_token(Span *rest, Diagnostics *diagnostics)
{
    CToken token = c_take_marked_token(rest, C_LITERAL_MARKS "{}<%");
    if (token.is_unclosed && token.kind != C_COMMENT) {
        report_error(diagnostics, token.span, "this %s is not closed on its line",
                     token.kind == C_STRING ? "string" : "character constant");
        rest->begin = token.span.begin + 1;
    } else if (token.kind == C_PUNCTUATION && *span_bytes(token.span) == '\0') {
        report_error(diagnostics, token.span, "code cannot hold a null character");
    }
    return token;
}

/* Takes the second character of a pair, such as the digraph <%, if it is there. */
static bool take_pair(CToken first, Span *rest, const char *pair)
{
    if (!c_token_is(first, pair[0]) || *span_bytes(*rest) != pair[1])
        return false;
    rest->begin++;
    return true;
}

/* These return the offset after the block that `rest` is inside, or 0 if it is never closed. */
typedef int FindEnd(Span rest, Diagnostics *diagnostics);

static int end_of_braces(Span rest, Diagnostics *diagnostics)
{
    for (int depth = 1; depth > 0;) {
        CToken token = take_c_token(&rest, diagnostics);
        if (token.kind == C_END)
            return 0;
        if (token.kind != C_PUNCTUATION || take_pair(token, &rest, "<<"))
            continue;
        if (c_token_is(token, '{') || take_pair(token, &rest, "<%"))
            depth++;
        else if (c_token_is(token, '}') || (depth > 1 && take_pair(token, &rest, "%>")))
            depth--;
    }
    return rest.begin;
}

static int end_of_prologue(Span rest, Diagnostics *diagnostics)
{
    for (CToken token; (token = take_c_token(&rest, diagnostics)).kind != C_END;)
        if (take_pair(token, &rest, "%}"))
            return rest.begin;
    return 0;
}

/* The faults of the code are reported once it is known how far the code goes. */
static bool read_block(Reader *reader, const char *what, FindEnd *find_end)
{
    Span code = rest_of_file(reader);
    Diagnostics silence = {0};
    const int end = find_end(code, &silence);
    if (end > 0)
        reader->token.end = end;
    else
        report_unclosed(reader, what);
    code.end = reader->token.end;
    if (has_errors(&silence))
        find_end(code, reader->diagnostics);
    return end > 0;
}

bool read_braces(Reader *reader)
{
    return read_block(reader, "'{'", end_of_braces);
}

bool read_prologue(Reader *reader)
{
    return read_block(reader, "'%{'", end_of_prologue);
}

/* The offset after the statement that `rest` starts with, or 0. It must call, assign or use a
 * value, or else the symbols after an `=` that lacks its quotes would pass for one. */
static int end_of_statement(Span rest)
{
    enum { MOST_TOKENS = 500 };
    bool has_effect = false;
    for (int count = 0; count < MOST_TOKENS; count++) {
        CToken token = c_take_significant_token(&rest);
        if (c_token_is(token, ';'))
            return has_effect ? rest.begin : 0;
        if (token.kind == C_END || c_token_is(token, '{'))
            break;
        has_effect |= c_token_is(token, '(') || c_token_is(token, '=') || c_token_is(token, '$');
    }
    return 0;
}

bool read_old_action(Reader *reader)
{
    Span rest = rest_of_file(reader);
    CToken first = c_take_significant_token(&rest);
    if (c_token_is(first, '{')) {
        reader->token = first.span;
        read_braces(reader);
        return true;
    }
    int end = end_of_statement(rest_of_file(reader));
    if (end == 0)
        return false;
    warn(reader->warnings, WARN_DEPRECATED, reader->token,
         "an action without braces is deprecated; if this is a token, write '='");
    reader->token = (Span){rest.source, first.span.begin, end};
    return true;
}

void read_epilogue(Reader *reader)
{
    Span rest = rest_of_file(reader);
    reader->spec->epilogue = (Code){span_string(rest, reader->arena), rest};
}

/* A preprocessor writes only these escapes. Any other backslash is that of a Windows path. */
static bool has_only_path_escapes(Span literal)
{
    const char *end = span_bytes(literal) + span_length(literal) - 1;
    for (const char *at = span_bytes(literal); at < end; at++)
        if (*at == '\\' && (++at == end || !strchr("\\\"0123", *at)))
            return false;
    return true;
}

void read_line_directive(Reader *reader)
{
    const char *text = span_string(reader->token, reader->arena);
    long line = strtol(text + strcspn(text, "0123456789"), NULL, 10);
    if (line > SOURCE_MAX_LENGTH - 1) {
        report_error(reader->diagnostics, part_of(reader->token, 0, 1), "line number out of range");
        return;
    }
    const char *path = reader->token.source->path;
    const char *quote = strchr(text, '"');
    if (quote) {
        Span literal =
            part_of(reader->token, (int)(quote - text), (int)strlen(strrchr(text, '"') + 1));
        path = has_only_path_escapes(literal) ? string_value(reader, (Name){quote, literal})
                                              : span_string(part_of(literal, 1, 1), reader->arena);
    }
    reader->token.source =
        source_renumbered(reader->token.source, reader->token.end, (int)line, path, reader->arena);
}
