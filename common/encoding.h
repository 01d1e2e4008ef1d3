/* The encodings in which a file may have been saved. */
#ifndef COMMON_ENCODING_H
#define COMMON_ENCODING_H

#include "common/utf8.h"

typedef enum { PLAIN_BYTES, UTF16_LITTLE, UTF16_BIG, UTF32 } Encoding;

bool bytes_begin_with(const char *bytes, size_t length, const char *mark, size_t mark_length);
/* By its byte-order mark, or else by the NULs among its first bytes. */
Encoding detect_encoding(const char *bytes, size_t length);
/* The code unit in the first two bytes. */
CodePoint utf16_unit(const char *bytes, Encoding encoding);

#endif
