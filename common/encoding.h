/* The encodings in which a file may have been saved. */
#ifndef COMMON_ENCODING_H
#define COMMON_ENCODING_H

#include "common/utf8.h"

#include <stdbool.h>

typedef enum { PLAIN_BYTES, UTF16_LITTLE, UTF16_BIG, UTF32 } Encoding;

bool bytes_begin_with(const char *bytes, size_t length, const char *mark, size_t mark_length);
Encoding detect_encoding(const char *bytes, size_t length);
CodePoint utf16_unit(const char *bytes, Encoding encoding);

#endif
