#include "common/encoding.h"

#include <string.h>

bool bytes_begin_with(const char *bytes, size_t length, const char *mark, size_t mark_length)
{
    return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

/* Without a mark, UTF-16 shows in the NUL beside each of the first ASCII characters. */
Encoding detect_encoding(const char *bytes, size_t length)
{
    if (bytes_begin_with(bytes, length, "\xFF\xFE\0\0", 4) ||
        bytes_begin_with(bytes, length, "\0\0\xFE\xFF", 4))
        return UTF32;
    if (bytes_begin_with(bytes, length, "\xFF\xFE", 2))
        return UTF16_LITTLE;
    if (bytes_begin_with(bytes, length, "\xFE\xFF", 2))
        return UTF16_BIG;
    if (length < 4)
        return PLAIN_BYTES;
    if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        return UTF16_LITTLE;
    if (!bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        return UTF16_BIG;
    return PLAIN_BYTES;
}

CodePoint utf16_unit(const char *bytes, Encoding encoding)
{
    const unsigned char first = (unsigned char)bytes[0], second = (unsigned char)bytes[1];
    return encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
}
