/* Warns of rules that never win, and of a default rule that can win although it is turned off. */
#ifndef MYLEX_AUTOMATA_SHADOWS_H
#define MYLEX_AUTOMATA_SHADOWS_H

#include "mylex/automata/subset.h"

void report_shadows(const Subsets *subsets, const Spec *spec, Diagnostics *diagnostics,
                    Arena *arena);

#endif
