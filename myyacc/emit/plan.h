/* Which parts of the automaton become jumps in the code, and not look-ups in the tables.
 *
 * The tables are always there, and always enough. On top of them, the states of a small automaton
 * are written as code: each has its own branches, which a processor predicts far better than the
 * one branch of an interpreter. A large automaton would take too long to compile that way.
 */
#ifndef MYYACC_EMIT_PLAN_H
#define MYYACC_EMIT_PLAN_H

#include "myyacc/emit/encode.h"

typedef struct {
    bool has_states;
    const bool *state_has_code; /* by StateId */
    const bool *rule_has_label; /* by RuleId: something jumps straight to its case */
} CodePlan;

CodePlan plan_code(const ParseTable *table, const Encoding *encoding, Arena *arena);

#endif
