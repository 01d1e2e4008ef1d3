/* The conflicts of a GLR parser, in a form that the usual encoding can carry.
 *
 * In `marked`, a token on which a state has a conflict has one move only: a reduction by a rule
 * that does not exist, error_rule + 1 + the index of the conflict's first choice. The choices of a
 * conflict are the reductions that lost, by rising rule, then a reduction by rule 0 to end them,
 * and then the move that won. Equal conflicts share their choices.
 */
#ifndef MYYACC_EMIT_CONFLICTS_H
#define MYYACC_EMIT_CONFLICTS_H

#include "myyacc/lr/table.h"

typedef struct {
    const ParseTable *marked; /* fit only for encode_table */
    const Move *choices;
    int choice_count;
} MarkedConflicts;

MarkedConflicts mark_conflicts(const ParseTable *table, Arena *arena);

#endif
