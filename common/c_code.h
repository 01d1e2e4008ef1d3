/* Just enough of C and C++ to copy user code faithfully: where comments and literals end, so that
 * a brace, a `$` or a name inside one is not taken for code. Raw strings, digit separators and
 * line continuations are understood. */
#ifndef COMMON_C_CODE_H
#define COMMON_C_CODE_H

#include "common/diagnostics.h"

typedef enum {
    C_END, /* of the span; an empty token */
    C_BLANKS,
    C_NEWLINE, /* one that no backslash continues */
    C_COMMENT, /* a // comment stops before its newline */
    C_STRING,
    C_CHARACTER,
    C_IDENTIFIER,
    C_NUMBER,
    C_PUNCTUATION, /* any other single byte */
} CTokenKind;

typedef struct {
    CTokenKind kind;
    Span span;
    bool is_unclosed; /* a literal that its line ends, or a comment or raw string that never ends */
} CToken;

/* Takes the first token off the front of `*rest`. */
CToken c_take_token(Span *rest);
/* The same, after passing over blanks, newlines and comments. */
CToken c_take_significant_token(Span *rest);

/* Takes the rest of the line, with its continuations, and returns it without the newline. */
Span c_take_line(Span *rest);
/* Moves past the next `#define NAME`, if there is one, and gives the rest of that line. */
bool c_take_definition(Span *rest, const char *name, Span *definition);

/* For a quick search through much code: skips to the next byte that is in `marks`, or is a NUL, and
 * takes the token there. `marks` must include C_LITERAL_MARKS, so that comments and literals are
 * taken whole. A word just before a quote is taken too, since it may change what the quote means.
 */
#define C_LITERAL_MARKS "\"'/"
CToken c_take_marked_token(Span *rest, const char *marks);

static inline bool c_token_is(CToken token, char punctuation)
{
    return token.kind == C_PUNCTUATION && *span_bytes(token.span) == punctuation;
}

/* What the directive of that name adds to the number of open #ifs: 1, -1 or 0. */
int c_conditionals_opened(Span directive);

/* Whether the identifier stands in the code, outside comments and literals. */
bool c_code_mentions(Span code, const char *identifier);
bool is_c_identifier(const char *string);

/* For code that is kept as a string, which a null character would cut short. */
void c_code_refuse_null(Span code, Diagnostics *diagnostics);

#endif
