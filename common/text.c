#include "common/text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { FIRST_CAPACITY = 64, DELETE_CHARACTER = 0x7F };

Text text_create(Arena *arena)
{
    return (Text){arena, NEW_ARRAY(arena, char, FIRST_CAPACITY), 0, FIRST_CAPACITY};
}

void text_truncate(Text *text, size_t length)
{
    text->length = length;
    text->bytes[length] = '\0';
}

void text_drop_front(Text *text, size_t count)
{
    if (count > 0)
        memmove(text->bytes, text->bytes + count, text->length - count);
    text_truncate(text, text->length - count);
}

/* Lengthens the text by `count` bytes, and returns them for the caller to fill. */
static char *extend(Text *text, size_t count)
{
    const size_t start = text->length;
    if (start + count >= text->capacity) {
        const size_t capacity = 2 * (start + count);
        text->bytes = arena_grow(text->arena, text->bytes, text->capacity, capacity);
        text->capacity = capacity;
    }
    text_truncate(text, start + count);
    return text->bytes + start;
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    if (length > 0)
        memcpy(extend(text, length), bytes, length);
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char c)
{
    *extend(text, 1) = c;
}

void text_add_stream(Text *text, FILE *stream, size_t most)
{
    char chunk[BUFSIZ];
    for (size_t count; text->length <= most && (count = fread(chunk, 1, sizeof chunk, stream)) > 0;)
        text_add_bytes(text, chunk, count);
}

void text_repeat(Text *text, char c, int count)
{
    if (count > 0)
        memset(extend(text, (size_t)count), c, (size_t)count);
}

void text_vformat(Text *text, const char *format, va_list arguments)
{
    const size_t room = text->capacity - text->length;
    va_list first_try;
    va_copy(first_try, arguments);
    const int length = vsnprintf(text->bytes + text->length, room, format, first_try);
    va_end(first_try);
    if (length < 0)
        out_of_memory();
    char *added = extend(text, (size_t)length);
    if ((size_t)length >= room)
        vsnprintf(added, (size_t)length + 1, format, arguments);
}

void text_format(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, format, arguments);
    va_end(arguments);
}

void text_add_number(Text *text, long long number, int width)
{
    char digits[sizeof "-9223372036854775808"];
    char *const end = digits + sizeof digits, *first = end;
    unsigned long long rest = (unsigned long long)number;
    if (number < 0)
        rest = -rest;
    do
        *--first = (char)('0' + rest % 10);
    while ((rest /= 10) != 0);
    if (number < 0)
        *--first = '-';

    const int length = (int)(end - first);
    char *out = extend(text, (size_t)(width > length ? width : length));
    for (; width > length; width--)
        *out++ = ' ';
    while (first < end)
        *out++ = *first++;
}

static bool is_control(char c)
{
    return (unsigned char)c < ' ' || c == DELETE_CHARACTER;
}

void text_add_c_string(Text *text, const char *string)
{
    text_add_char(text, '"');
    for (const char *c = string; *c; c++) {
        const bool may_start_trigraph = *c == '?' && c > string && c[-1] == '?';
        if (*c == '"' || *c == '\\' || may_start_trigraph)
            text_format(text, "\\%c", *c);
        else if (is_control(*c) || (unsigned char)*c > DELETE_CHARACTER)
            text_format(text, "\\%03o", (unsigned char)*c);
        else
            text_add_char(text, *c);
    }
    text_add_char(text, '"');
}

void text_add_comment_safe(Text *text, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const char c = bytes[i], before = text->length ? text->bytes[text->length - 1] : ' ';
        if ((before == '*' && c == '/') || (before == '/' && c == '*') ||
            (before == '?' && c == '?'))
            text_add_char(text, '\\');
        if (c == '\n' || c == '\t')
            text_add_char(text, ' ');
        else if (is_control(c))
            text_format(text, "\\%03o", (unsigned char)c);
        else
            text_add_char(text, c);
    }
}

bool write_all(int descriptor, const char *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        const ssize_t count = write(descriptor, bytes + done, length - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += count < 0 ? 0 : (size_t)count;
    }
    return true;
}

bool starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool ends_with(const char *string, const char *suffix)
{
    const size_t length = strlen(string), suffix_length = strlen(suffix);
    return length >= suffix_length && strcmp(string + length - suffix_length, suffix) == 0;
}

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}
