/* UTF-8 and UTF-16, one character at a time. */
#ifndef COMMON_UTF8_H
#define COMMON_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX_LENGTH = 4, LAST_CODE_POINT = 0x10FFFF };
enum { FIRST_SURROGATE = 0xD800, FIRST_LOW_SURROGATE = 0xDC00, LAST_SURROGATE = 0xDFFF };

#define UTF8_BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef int32_t CodePoint;

/* In Unicode's category Cc: a terminal may take it for a command. */
static inline bool is_control_character(CodePoint code_point)
{
    return code_point < ' ' || (code_point >= 0x7F && code_point < 0xA0);
}

/* Reads the character that starts `bytes`, and returns its length: 0 if the sequence is
 * truncated, overlong, a surrogate or otherwise invalid. */
int utf8_decode(const char *bytes, size_t available, CodePoint *code_point);

/* Returns the number of bytes written. */
int utf8_encode(CodePoint code_point, char bytes[UTF8_MAX_LENGTH]);

/* The character that starts with these two units of UTF-16. A lone surrogate gives U+FFFD. */
CodePoint utf16_decode(CodePoint unit, CodePoint next);

static inline int utf16_length(CodePoint code_point)
{
    return code_point > 0xFFFF ? 2 : 1;
}

/* The number of characters, where an invalid byte counts as one. */
int utf8_width(const char *bytes, size_t length);

#endif
