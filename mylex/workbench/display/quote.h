/* Shows scanned text and patterns to people. */
#ifndef MYLEX_WORKBENCH_DISPLAY_QUOTE_H
#define MYLEX_WORKBENCH_DISPLAY_QUOTE_H

#include "common/text.h"

/* Adds the bytes as valid UTF-8 on one line: each control, each invalid byte and each byte of
 * `special` becomes an escape, as in C. */
void add_visible(Text *out, const char *bytes, size_t length, const char *special);

#endif
