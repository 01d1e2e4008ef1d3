/* The characters and classes of patterns: bytes or, under %option unicode, code points. */
#ifndef MYLEX_SPEC_CHARACTERS_H
#define MYLEX_SPEC_CHARACTERS_H

#include "mylex/spec/reader.h"
#include "mylex/unicode/char_set.h"

typedef struct {
    CodePoint code;
    bool ignore_case;
} Character;

/* Each reads the one character that starts the span, and shortens the span to it. */
Character read_character(Reader *reader, Span *span, bool is_in_class);
Character read_escape(Reader *reader, Span *span);

const Regex *pattern_character(Reader *reader, Character character);

CharSet class_of_character(Reader *reader, Character character);
CharSet class_of_range(Reader *reader, Character first, Character last, Span span);
/* [:alpha:] or [:^alpha:] */
CharSet class_of_name(Reader *reader, Span span);
/* \p{L} or \P{L} */
CharSet class_of_property(Reader *reader, Span span);
CharSet class_subtract(Reader *reader, CharSet left, CharSet right);
CharSet class_unite(Reader *reader, CharSet left, CharSet right);

#endif
