/* The smallest DFA with the same matches, after Hopcroft (1971). */
#ifndef MYLEX_AUTOMATA_MINIMIZE_H
#define MYLEX_AUTOMATA_MINIMIZE_H

#include "mylex/automata/dfa.h"

/* The result shares no memory with the argument. */
Dfa dfa_minimize(const Dfa *dfa, Arena *arena);

#endif
