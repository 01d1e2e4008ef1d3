/* Reads an automaton as a list of transitions.
 *
 *     start 0; accept 2 3
 *     0 a 1            0 -a-> 1           the same move
 *     1 a,b 2,3        1 -ε-> {2, 3}      several letters or targets, and a move on nothing
 */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_TRANSITIONS_H
#define MYLEX_WORKBENCH_TEXTBOOK_TRANSITIONS_H

#include "common/diagnostics.h"
#include "mylex/workbench/display/alphabet.h"
#include "mylex/workbench/textbook/machine.h"

/* The states are in the order of their names, with q9 before q10. Reports each faulty line. */
Machine read_transitions(const Source *source, Alphabet *alphabet, Diagnostics *diagnostics,
                         Arena *arena);

#endif
