/* Conflicts as messages on the rules that take part in them, for an editor or a SARIF viewer. */
#ifndef MYYACC_REPORT_ON_RULES_H
#define MYYACC_REPORT_ON_RULES_H

#include "myyacc/explain/explain.h"
#include "myyacc/spec/warnings.h"

/* Whether any would be reported: its warning is on, and %expect does not foresee it. */
bool has_unexpected_conflicts(const ParseTable *table, const Warnings *warnings);

/* With explanations, each message has its cause's example, loss and fix. They may be NULL. */
void report_conflicts_on_rules(const ParseTable *table, const Explanations *explanations,
                               Warnings *warnings, Arena *arena);

#endif
