/* Builds a Dfa whose states are found one by one, and are known by keys of the caller's choosing.
 *
 *     for (StateId state = DEAD_STATE + 1; state < builder_count(&builder); state++)
 *         fill in a row, with builder_state for its targets, and hand it to builder_add_row
 */
#ifndef MYLEX_AUTOMATA_BUILDER_H
#define MYLEX_AUTOMATA_BUILDER_H

#include "common/interner.h"
#include "mylex/automata/budget.h"
#include "mylex/automata/dfa.h"

typedef struct {
    ByteClasses classes;
    Interner keys; /* by StateId; the dead state's key is empty */
    VECTOR(StateId) next;
    VECTOR(Matches) matches;
    VECTOR(StateId) starts;
    Cost cost; /* the caller adds its steps */
    Arena *arena;
} DfaBuilder;

DfaBuilder builder_create(const ByteClasses *classes, Arena *arena);

/* The state with this key of `count` numbers, which may be a new one. */
StateId builder_state(DfaBuilder *builder, const int32_t *key, int count);
const int32_t *builder_key(const DfaBuilder *builder, StateId state, int *count);

void builder_add_start(DfaBuilder *builder, StateId state);
/* Rows come in the order of their states. */
void builder_add_row(DfaBuilder *builder, const StateId *row, Matches matches);
Dfa builder_finish(const DfaBuilder *builder);

static inline int builder_count(const DfaBuilder *builder)
{
    return interner_count(&builder->keys);
}

#endif
