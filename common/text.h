/* Strings: one that grows, in an arena, and some questions about C's own. */
#ifndef COMMON_TEXT_H
#define COMMON_TEXT_H

#include "common/arena.h"

#include <stdbool.h>
#include <stdio.h>

/* Its bytes always end in a NUL, which `length` leaves out. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

Text text_create(Arena *arena);
void text_truncate(Text *text, size_t length);
void text_drop_front(Text *text, size_t count);

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char c);
/* Reads to the end of the stream, to an error, or until the text is longer than `most`. */
void text_add_stream(Text *text, FILE *stream, size_t most);
/* Adds nothing if the count is negative. */
void text_repeat(Text *text, char c, int count);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vformat(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Like "%*lld", and many times faster: tables are mostly numbers. */
void text_add_number(Text *text, long long number, int width);

/* Adds a C string literal, quotes included, that means exactly `string`, trigraphs or not. */
void text_add_c_string(Text *text, const char *string);
/* Adds bytes so that they are harmless inside a one-line C comment, and still readable. */
void text_add_comment_safe(Text *text, const char *bytes, size_t length);

/* Returns false, with errno set, unless all the bytes are written. */
bool write_all(int descriptor, const char *bytes, size_t length);

/* An ASCII letter or digit, or an underscore: what a C identifier is made of. */
static inline bool is_word_character(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

bool starts_with(const char *string, const char *prefix);
bool ends_with(const char *string, const char *suffix);
/* What follows the last slash. */
const char *base_name(const char *path);

#endif
