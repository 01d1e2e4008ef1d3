/* Random lex patterns, as trees that can be printed and that can give text which they match.
 *
 * Patterns draw on a small alphabet, so that the rules of a scanner overlap and back up.
 */
#ifndef TESTS_DIFFERENTIAL_PATTERN_H
#define TESTS_DIFFERENTIAL_PATTERN_H

#include "common/arena.h"
#include "tests/differential/dice.h"

#include <stdio.h>

typedef struct Pattern Pattern;

typedef struct {
    Dice *dice;
    Arena *arena;
    bool binary;      /* NUL and bytes above 127 are in the alphabet */
    bool no_negation; /* no `.` or [^...], so that nothing matches PATTERN_FENCE */
} PatternMaker;

/* A byte that only `.` and negated classes match. */
enum { PATTERN_FENCE = ';' };

int pattern_random_byte(const PatternMaker *maker);

/* None of these matches the empty string. */
const Pattern *pattern_any(const PatternMaker *maker);
const Pattern *pattern_of_fixed_length(const PatternMaker *maker);
const Pattern *pattern_run(const PatternMaker *maker); /* a string, a comment or a run of blanks */
const Pattern *pattern_keyword(const PatternMaker *maker);
const Pattern *pattern_identifier(const PatternMaker *maker); /* matches every keyword */
const Pattern *pattern_with_many_states(const PatternMaker *maker);
const Pattern *pattern_after_fence(const PatternMaker *maker);

void pattern_print(const Pattern *pattern, FILE *out);
void pattern_print_match(const Pattern *pattern, const PatternMaker *maker, FILE *out);

#endif
