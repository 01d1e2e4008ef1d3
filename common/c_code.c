#include "common/c_code.h"

#include <string.h>

enum { LONGEST_RAW_DELIMITER = 16 };

typedef struct {
    const char *at, *end;
} Cursor;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == '\r';
}

static bool take(Cursor *cursor, char c)
{
    if (cursor->at == cursor->end || *cursor->at != c)
        return false;
    cursor->at++;
    return true;
}

/* Compilers allow blanks between the backslash and the newline. */
static bool take_continuation(Cursor *cursor)
{
    Cursor ahead = *cursor;
    if (!take(&ahead, '\\'))
        return false;
    while (ahead.at < ahead.end && is_blank(*ahead.at))
        ahead.at++;
    if (!take(&ahead, '\n'))
        return false;
    *cursor = ahead;
    return true;
}

static void skip_continuations(Cursor *cursor)
{
    while (take_continuation(cursor))
        continue;
}

/* Takes the second character of a pair, which continuations may part from the first. */
static bool take_joined(Cursor *cursor, char c)
{
    Cursor ahead = *cursor;
    skip_continuations(&ahead);
    if (!take(&ahead, c))
        return false;
    *cursor = ahead;
    return true;
}

/* Each finish_ function starts behind the opening, and tells whether it found the closing. */

static bool finish_block_comment(Cursor *cursor)
{
    while (cursor->at < cursor->end)
        if (*cursor->at++ == '*' && take_joined(cursor, '/'))
            return true;
    return false;
}

static bool finish_line_comment(Cursor *cursor)
{
    while (cursor->at < cursor->end && *cursor->at != '\n')
        if (!take_continuation(cursor))
            cursor->at++;
    return true;
}

static bool finish_literal(Cursor *cursor, char quote)
{
    for (bool escaped = false;;) {
        skip_continuations(cursor);
        if (cursor->at == cursor->end || *cursor->at == '\n')
            return false;
        const char c = *cursor->at++;
        if (c == quote && !escaped)
            return true;
        escaped = c == '\\' && !escaped;
    }
}

static bool finish_raw_string(Cursor *cursor, const char *delimiter, size_t length)
{
    while (cursor->at < cursor->end) {
        if (*cursor->at++ == ')' && (size_t)(cursor->end - cursor->at) > length &&
            memcmp(cursor->at, delimiter, length) == 0 && cursor->at[length] == '"') {
            cursor->at += length + 1;
            return true;
        }
    }
    return false;
}

/* If the word before the cursor opens a raw string, takes `"delimiter(`. */
static bool take_raw_opening(Cursor *cursor, Span word)
{
    static const char *const prefixes[] = {"R", "LR", "uR", "UR", "u8R", NULL};
    Cursor ahead = *cursor;
    if (!take(&ahead, '"') || !span_is_any(word, prefixes))
        return false;
    for (int length = 0; length <= LONGEST_RAW_DELIMITER && ahead.at < ahead.end; length++) {
        const char c = *ahead.at++;
        if (c == '(') {
            *cursor = ahead;
            return true;
        }
        if (is_blank(c) || c == '\n' || c == ')' || c == '\\' || c == '"')
            break;
    }
    return false;
}

/* An apostrophe between two digits or letters of a number is a separator. */
static void finish_number(Cursor *cursor)
{
    for (; cursor->at < cursor->end; cursor->at++) {
        const char c = *cursor->at;
        const bool separates = c == '\'' && cursor->end - cursor->at > 1 &&
                               is_word_character(cursor->at[-1]) &&
                               is_word_character(cursor->at[1]);
        if (!is_word_character(c) && c != '.' && !separates)
            break;
    }
}

static CToken finish_word(Cursor *cursor, Span rest)
{
    while (cursor->at < cursor->end && is_word_character(*cursor->at))
        cursor->at++;
    const char *word_end = cursor->at;
    rest.end = rest.begin + (int)(word_end - span_bytes(rest));
    if (!take_raw_opening(cursor, rest))
        return (CToken){.kind = C_IDENTIFIER};
    const size_t length = (size_t)(cursor->at - word_end) - strlen("\"(");
    return (CToken){C_STRING, .is_unclosed = !finish_raw_string(cursor, word_end + 1, length)};
}

/* Moves the cursor over one token, whose span the caller fills in. */
static CToken scan(Cursor *cursor, Span rest)
{
    if (cursor->at == cursor->end)
        return (CToken){.kind = C_END};
    if (take_continuation(cursor))
        return (CToken){.kind = C_BLANKS};

    const char c = *cursor->at++;
    if (is_blank(c)) {
        while (cursor->at < cursor->end && is_blank(*cursor->at))
            cursor->at++;
        return (CToken){.kind = C_BLANKS};
    }
    if (is_digit(c)) {
        finish_number(cursor);
        return (CToken){.kind = C_NUMBER};
    }
    if (is_word_character(c))
        return finish_word(cursor, rest);
    if (c == '"' || c == '\'')
        return (CToken){c == '"' ? C_STRING : C_CHARACTER,
                        .is_unclosed = !finish_literal(cursor, c)};
    if (c == '/' && take_joined(cursor, '*'))
        return (CToken){C_COMMENT, .is_unclosed = !finish_block_comment(cursor)};
    if (c == '/' && take_joined(cursor, '/'))
        return (CToken){C_COMMENT, .is_unclosed = !finish_line_comment(cursor)};
    return (CToken){.kind = c == '\n' ? C_NEWLINE : C_PUNCTUATION};
}

CToken c_take_token(Span *rest)
{
    const char *start = span_bytes(*rest);
    Cursor cursor = {start, start + span_length(*rest)};
    CToken token = scan(&cursor, *rest);
    token.span = (Span){rest->source, rest->begin, rest->begin + (int)(cursor.at - start)};
    rest->begin = token.span.end;
    return token;
}

CToken c_take_marked_token(Span *rest, const char *marks)
{
    const int start = rest->begin;
    const char *text = span_bytes(*rest) - start;
    int at = start + (int)strcspn(text + start, marks);
    if (at >= rest->end) {
        at = rest->end;
    } else if (text[at] == '"' || text[at] == '\'') {
        /* The word before a quote may make it a raw string or a digit separator. */
        while (at > start && is_word_character(text[at - 1]))
            at--;
    } else if (text[at] != '/') {
        rest->begin = at + 1;
        return (CToken){C_PUNCTUATION, {rest->source, at, at + 1}};
    }
    rest->begin = at;
    return c_take_token(rest);
}

CToken c_take_significant_token(Span *rest)
{
    for (;;) {
        const CToken token = c_take_token(rest);
        if (token.kind != C_BLANKS && token.kind != C_NEWLINE && token.kind != C_COMMENT)
            return token;
    }
}

Span c_take_line(Span *rest)
{
    const int begin = rest->begin;
    CToken token = c_take_token(rest);
    while (token.kind != C_END && token.kind != C_NEWLINE)
        token = c_take_token(rest);
    return (Span){rest->source, begin, token.span.begin};
}

bool c_take_definition(Span *rest, const char *name, Span *definition)
{
    for (CToken token; (token = c_take_token(rest)).kind != C_END;) {
        if (!span_is(token.span, "define") || !span_is(c_take_significant_token(rest).span, name))
            continue;
        *definition = c_take_line(rest);
        return true;
    }
    return false;
}

int c_conditionals_opened(Span directive)
{
    static const char *const openers[] = {"if", "ifdef", "ifndef", NULL};
    return span_is_any(directive, openers) - span_is(directive, "endif");
}

bool c_code_mentions(Span code, const char *identifier)
{
    for (CToken token; (token = c_take_token(&code)).kind != C_END;)
        if (token.kind == C_IDENTIFIER && span_is(token.span, identifier))
            return true;
    return false;
}

bool is_c_identifier(const char *string)
{
    const char *c = string;
    while (is_word_character(*c))
        c++;
    return *c == '\0' && c > string && !is_digit(*string);
}

void c_code_refuse_null(Span code, Diagnostics *diagnostics)
{
    const char *null = memchr(span_bytes(code), '\0', (size_t)span_length(code));
    if (!null)
        return;
    const int at = code.begin + (int)(null - span_bytes(code));
    report_error(diagnostics, (Span){code.source, at, at + 1}, "code cannot hold a null character");
}
