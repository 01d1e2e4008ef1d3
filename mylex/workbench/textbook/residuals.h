/* The residual of a pattern after a word matches what may follow that word. There is one for each
 * state of the minimal DFA, and it is worked out as Brzozowski's derivative (1964), with choices
 * multiplied out as Antimirov has them (1996), which keeps it short. */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_RESIDUALS_H
#define MYLEX_WORKBENCH_TEXTBOOK_RESIDUALS_H

#include "mylex/automata/dfa.h"
#include "mylex/spec/regex.h"
#include "mylex/workbench/display/alphabet.h"

enum { MAX_RESIDUALS = 100, MAX_SIZE_FOR_RESIDUALS = 500 };

void write_residuals(Text *out, const Regex *regex, const Dfa *minimal, const Alphabet *alphabet,
                     Arena *arena);

#endif
