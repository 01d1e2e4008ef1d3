/* The conflicts of a table, one by one, as bison counts them.
 *
 * Where a shift and n reductions contend for a token, the shift against the first reduction is one
 * conflict, and that reduction against each of the others makes n - 1 more.
 */
#ifndef MYYACC_EXPLAIN_CONFLICTS_H
#define MYYACC_EXPLAIN_CONFLICTS_H

#include "myyacc/lr/table.h"

typedef struct {
    StateId state;  /* in the table */
    StateId origin; /* in the automaton */
    SymbolId token;
    RuleId first; /* NO_RULE for the shift */
    RuleId second;
} Conflict;

typedef VECTOR(Conflict) ConflictList;

static inline bool is_shift_reduce(const Conflict *conflict)
{
    return conflict->first == NO_RULE;
}

ConflictList list_conflicts(const ParseTable *table, Arena *arena);

/* The conflicts' tokens, each once, in rising order. */
IntVector tokens_of(const ConflictList *conflicts, Arena *arena);

/* The actions that precedence has left, winners and losers alike. Default reductions are not among
 * them, nor is anything on a token that %nonassoc forbids. */
typedef struct {
    const Bitset *shifted; /* by state of the automaton */
    const Bitset *reduced; /* by ReductionId */
    Bitset all_tokens;
} Contenders;

Contenders find_contenders(const ParseTable *table, Arena *arena);

#endif
