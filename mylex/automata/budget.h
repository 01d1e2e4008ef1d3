/* The one limit on a DFA under construction. `--max-states` bounds its states and, in proportion,
 * the memory and the time that it takes, since a few huge states cost as much as many small ones.
 * All are counted and not timed, so the verdict is the same on every machine. */
#ifndef MYLEX_AUTOMATA_BUDGET_H
#define MYLEX_AUTOMATA_BUDGET_H

#include "common/diagnostics.h"
#include "mylex/spec/spec.h"

typedef struct {
    long long states;
    long long words; /* of memory that is kept */
    long long steps;
} Cost;

bool cost_is_allowed(Cost cost, const Limits *limits);
/* The error points at the rule that is most to blame. */
void report_too_costly(Cost cost, RuleId culprit, const Spec *spec, Diagnostics *diagnostics);

#endif
