/* Properties and case folding, from the Unicode Character Database. */
#ifndef MYLEX_UNICODE_UNICODE_H
#define MYLEX_UNICODE_UNICODE_H

#include "common/suggest.h"
#include "mylex/unicode/char_set.h"

/* The characters of a general category, a script, a binary property or a block, by any of its
 * names; empty if there is no such name. Case, blanks, hyphens and underscores do not count.
 * `InNAME` is a block, and `PROPERTY=VALUE` is for gc, sc, scx, blk and the binary ones. */
CharSet unicode_property(const char *name, Arena *arena);
void unicode_suggest_property(Suggestion *suggestion);

/* Adds each character that has the same simple case folding as a member. */
CharSet unicode_ignore_case(CharSet set, Arena *arena);

#endif
