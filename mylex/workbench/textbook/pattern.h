/* Patterns as exercises have them. They are those of a specification, but ε or λ is the empty word,
 * ∅ matches nothing, ∪ ∗ ⁺ and · are operators, and any other character beyond ASCII is one
 * letter. */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_PATTERN_H
#define MYLEX_WORKBENCH_TEXTBOOK_PATTERN_H

#include "common/diagnostics.h"
#include "mylex/spec/regex.h"
#include "mylex/workbench/display/alphabet.h"

/* The same pattern in the syntax of a specification, with its wide letters added to the alphabet.
 * Under --unicode there are none: a character is its bytes. NULL after an error. */
const char *translate_pattern(const char *pattern, bool unicode, Alphabet *alphabet,
                              Diagnostics *diagnostics, Arena *arena);

/* Whether an escape in it names a byte that a wide letter could have. */
bool names_high_byte(const char *pattern);

typedef enum { AS_EXERCISE, AS_SPECIFICATION } Dialect;

void spell_regex(Text *out, const Regex *regex, Dialect dialect, const Alphabet *alphabet);

static inline bool is_empty_word(const Regex *regex)
{
    return regex->kind == REGEX_SEQUENCE && regex->parts.count == 0;
}

#endif
