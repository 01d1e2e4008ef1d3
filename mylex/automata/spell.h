/* Writes sets of bytes for people to read, in the syntax of patterns. */
#ifndef MYLEX_AUTOMATA_SPELL_H
#define MYLEX_AUTOMATA_SPELL_H

#include "common/text.h"
#include "mylex/spec/byte_set.h"

/* A byte with no glyph is in octal, unless `hex` is set. A special one gets a backslash. */
void spell_byte(Text *out, int byte, const char *special, bool hex);
/* As in `a`, `[0-9_]` or `[^\n]`. */
void spell_bytes(Text *out, const ByteSet *bytes, bool hex);

#endif
