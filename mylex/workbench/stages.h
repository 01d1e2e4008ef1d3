/* The three automata that one pattern passes through, made by the generator's own stages. */
#ifndef MYLEX_WORKBENCH_STAGES_H
#define MYLEX_WORKBENCH_STAGES_H

#include "mylex/automata/subset.h"

typedef struct {
    const Spec *spec;
    Nfa nfa; /* numbered breadth first, from the start at 0 */
    Subsets subsets;
    Dfa minimal;
} Stages;

/* The other rules, the default one among them, play no part. A trailing context counts as part of
 * the pattern. The result is incomplete if an error was reported. */
Stages stages_of_first_rule(const Spec *spec, Diagnostics *diagnostics, Arena *arena);

#endif
