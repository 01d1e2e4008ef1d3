/* The part of the automaton that lies around one state or one conflict. */
#ifndef MYYACC_REPORT_NEIGHBOURHOOD_H
#define MYYACC_REPORT_NEIGHBOURHOOD_H

#include "myyacc/explain/explain.h"
#include "myyacc/spec/options.h"

typedef struct {
    StateId centre; /* NO_STATE if it is the whole automaton */
    Bitset states;
} Neighbourhood;

/* The states that lead to the focus within its radius, and those that it leads to. Returns false,
 * after an error, if there is no such state or cause. `explanations` may be NULL. */
bool find_neighbourhood(Neighbourhood *found, GraphFocus focus, const ParseTable *table,
                        const Explanations *explanations, Diagnostics *diagnostics, Arena *arena);

#endif
