/* The places where a rewrite works: the uses of a nonterminal in rules. */
#ifndef MYYACC_FIX_USES_H
#define MYYACC_FIX_USES_H

#include "myyacc/explain/survey.h"

typedef struct {
    RuleId host;
    int position; /* as in $n */
} Use;

typedef VECTOR(Use) UseList;

/* The uses after which the token of a conflict follows a nonterminal that the conflict would
 * reduce to. They are what forces the choice. Of each rule, only the first is listed. */
UseList uses_behind(const Survey *survey, const ConflictList *conflicts, Arena *arena);

/* The states that are so many symbols before this one. */
IntVector states_before(const Survey *survey, StateId state, int distance, Arena *arena);

/* The op of each rule `e: e op e` that a conflict would reduce by. */
UseList operator_uses(const Grammar *grammar, const ConflictList *conflicts, Arena *arena);

static inline SymbolId used_symbol(const Grammar *grammar, Use use)
{
    return grammar->rules[use.host].rhs[use.position - 1];
}

static inline bool is_last(const Grammar *grammar, Use use)
{
    return use.position == grammar->rules[use.host].length;
}

static inline bool is_right_recursion(const Grammar *grammar, Use use)
{
    return is_last(grammar, use) && used_symbol(grammar, use) == grammar->rules[use.host].lhs;
}

/* The name of a symbol after the use that reads the stack below itself, or NULL. */
const char *follower_that_looks_back(const Grammar *grammar, Use use, Arena *arena);

#endif
