/* Lets a Unicode scanner take bytes that are not valid UTF-8, with no decoding step.
 *
 * The patterns spell such a byte as STRAY_BYTE. Whether a real byte is one depends on those after
 * it, so inside a sequence the result follows two paths at once: one that takes the bytes so far
 * as the start of a character, and one that takes each as a stray. The first wins if the sequence
 * is completed, and the second if it is broken off.
 *
 * A state cannot wait to see which it will be, and so accepts what the strays match. Mostly the
 * whole character then gives a longer match. Where it may not, as with `..` and the first two bytes
 * of one character, the rule is marked, and the scanner checks its matches. */
#ifndef MYLEX_AUTOMATA_STRAYS_H
#define MYLEX_AUTOMATA_STRAYS_H

#include "common/diagnostics.h"
#include "mylex/automata/dfa.h"

/* The result is not minimal, and shares its lists of rules with the argument. It has no states if
 * it outgrew the limit, which is reported. Marks such rules in `may_cut_character`, by RuleId. */
Dfa dfa_admit_strays(const Dfa *dfa, const Spec *spec, bool *may_cut_character,
                     Diagnostics *diagnostics, Arena *arena);

#endif
