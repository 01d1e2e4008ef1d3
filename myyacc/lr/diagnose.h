/* What the user is told about a parse table. */
#ifndef MYYACC_LR_DIAGNOSE_H
#define MYYACC_LR_DIAGNOSE_H

#include "myyacc/lr/table.h"
#include "myyacc/spec/warnings.h"

/* The place of a message about the grammar as a whole. */
Span grammar_file(const Grammar *grammar);

/* Counts the conflicts that each rule takes part in: one with the shift, and one with each other
 * rule, for every state and token. */
const ConflictCounts *conflicts_by_rule(const ParseTable *table, Arena *arena);

/* Reports the counts of conflicts, and as errors those that %expect and %expect-rr, on the grammar
 * or on a rule, do not foresee. Returns whether it reported any. */
bool diagnose_conflicts(const ParseTable *table, Warnings *warnings, Arena *arena);

/* Warns of rules that are never reduced, and of precedence or associativity that is never used. */
void diagnose_useless_in_parser(const ParseTable *table, Warnings *warnings, Arena *arena);

/* By RuleId: whether conflicts leave the rule with no state that reduces by it. As in bison,
 * that is never said of a grammar with %glr-parser. */
const bool *rules_useless_in_parser(const ParseTable *table, Arena *arena);

#endif
