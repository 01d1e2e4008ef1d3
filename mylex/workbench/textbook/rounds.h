/* Minimisation round by round, after Moore (1956). Round 0 splits the states that accept from the
 * others. In each later round, two states of a block stay together only if every letter takes them
 * to one block. */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_ROUNDS_H
#define MYLEX_WORKBENCH_TEXTBOOK_ROUNDS_H

#include "mylex/workbench/display/dfa_table.h"

/* There may be as many rounds as states, so they are shown only for so many. */
enum { MAX_STATES_IN_ROUNDS = 100 };

void write_rounds(Text *out, const Dfa *dfa, StateNames names, const Dfa *minimal, Arena *arena);

#endif
