/* Sets of characters, which are bytes or code points. A set is a value that never changes: its
 * ranges ascend, and neither overlap nor touch. A zeroed set is empty. */
#ifndef MYLEX_UNICODE_CHAR_SET_H
#define MYLEX_UNICODE_CHAR_SET_H

#include "common/utf8.h"
#include "common/vector.h"

#include <stdbool.h>

typedef struct {
    CodePoint first, last;
} CharRange;

typedef VECTOR(CharRange) CharRanges;

typedef struct {
    const CharRange *ranges;
    int count;
} CharSet;

/* Takes over ranges that may overlap and come in any order. */
CharSet char_set_from(CharRanges ranges);
CharSet char_set_range(CodePoint first, CodePoint last, Arena *arena);
void char_ranges_add_set(CharRanges *ranges, CharSet set, Arena *arena);

CharSet char_set_union(CharSet a, CharSet b, Arena *arena);
CharSet char_set_difference(CharSet a, CharSet b, Arena *arena);
/* The characters from 0 to `last` that are not in the set. */
CharSet char_set_complement(CharSet set, CodePoint last, Arena *arena);

/* The first range that ends at `character` or after it, or NULL. */
const CharRange *char_set_seek(CharSet set, CodePoint character);
bool char_set_has(CharSet set, CodePoint character);

#endif
