/* Warns of actions that return a byte above 127 as a char. Where char is signed the code is
 * negative, and a parser takes that for the end of the input. */
#ifndef MYLEX_AUTOMATA_NEGATIVE_TOKENS_H
#define MYLEX_AUTOMATA_NEGATIVE_TOKENS_H

#include "mylex/automata/dfa.h"

void report_negative_tokens(const Dfa *dfa, const Spec *spec, Diagnostics *diagnostics,
                            Arena *arena);

#endif
