/* From a set of characters to a regular expression over bytes. */
#ifndef MYLEX_SPEC_ENCODE_H
#define MYLEX_SPEC_ENCODE_H

#include "mylex/spec/regex.h"
#include "mylex/unicode/char_set.h"

/* This byte is in no valid UTF-8 sequence. In the patterns of a Unicode scanner it stands for
 * every byte that is out of place: see automata/strays.h. */
enum { STRAY_BYTE = 0xFF };

const Regex *encode_as_bytes(CharSet set, Arena *arena);
/* Surrogates are left out, having no encoding. */
const Regex *encode_as_utf8(CharSet set, Arena *arena);

#endif
