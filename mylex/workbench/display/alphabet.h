/* How the letters of an automaton are shown.
 *
 * Automata read bytes. In an exercise, each character beyond ASCII is given a byte of its own from
 * 128 up, so that α is one letter and takes one move.
 */
#ifndef MYLEX_WORKBENCH_DISPLAY_ALPHABET_H
#define MYLEX_WORKBENCH_DISPLAY_ALPHABET_H

#include "common/text.h"
#include "common/vector.h"
#include "mylex/spec/byte_set.h"

enum { FIRST_WIDE_LETTER = 128, NO_LETTER = -1 };

typedef struct {
    bool hex;          /* for bytes with no glyph */
    StringVector wide; /* in UTF-8, by byte - FIRST_WIDE_LETTER */
} Alphabet;

/* The byte of a character beyond ASCII, or NO_LETTER if none is left. */
int add_wide_letter(Alphabet *alphabet, const char *character, int length, Arena *arena);

/* The character that a byte stands for, or NULL if it is itself. */
const char *wide_letter(const Alphabet *alphabet, int byte);

/* All the bytes, by rank from 0: a to z first, and blanks and controls last. For examples. */
int plainest_letter(int rank);

/* As in `a`, `α` or `[0-9_]`. */
void spell_letters(Text *out, const Alphabet *alphabet, const ByteSet *letters);

/* With C's escapes, and no quotes around it. */
void spell_word(Text *out, const Alphabet *alphabet, const IntVector *letters);

#endif
