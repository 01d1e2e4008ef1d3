/* Finds the states by which a scanner can back up without bound. The runtime's failures.h uses
 * them to stay linear. */
#ifndef MYLEX_EMIT_DETOURS_H
#define MYLEX_EMIT_DETOURS_H

#include "mylex/automata/dfa.h"

/* By StateId: whether it lies on a cycle of states that accept nothing, or between two such. */
bool *find_detours(const Dfa *dfa, Arena *arena);

#endif
