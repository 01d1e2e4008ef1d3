/* The subset construction as a textbook has it: a state is a whole ε-closure. The generator's own
 * keeps only kernels, and so may have a few states more. */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_SUBSETS_H
#define MYLEX_WORKBENCH_TEXTBOOK_SUBSETS_H

#include "common/diagnostics.h"
#include "mylex/workbench/display/dfa_table.h"
#include "mylex/workbench/textbook/machine.h"

/* The reachable states of a deterministic machine keep their order and their names. */
typedef struct {
    Dfa dfa;                  /* has no states if it outgrew the limit */
    const IntVector *members; /* by StateId */
    StateNames names;
} SubsetDfa;

/* Reports an automaton that outgrows --max-states. */
SubsetDfa determinize(const Machine *machine, const Limits *limits, Diagnostics *diagnostics,
                      Arena *arena);

#endif
