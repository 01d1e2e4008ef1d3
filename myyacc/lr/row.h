/* A row of the parse table: what one state does on each token, once conflicts are resolved.
 *
 * `shifts`, the `tokens` of the reductions, `errors` and the keywords of `fallbacks` are disjoint.
 * Any other token takes `default_rule`, or without one is a syntax error. An action that lost stays
 * in `losers`, with the reason.
 */
#ifndef MYYACC_LR_ROW_H
#define MYYACC_LR_ROW_H

#include "myyacc/lr/automaton.h"

typedef struct {
    RuleId rule;
    Bitset tokens; /* on which it won; empty in a consistent state, where it is the default */
} Reduction;

/* Why an action lost. */
typedef enum {
    /* Settled by precedence, between a rule and a token. */
    SHIFT_BINDS_LESS,   /* the rule's level is higher: reduce */
    SHIFT_LEFT_ASSOC,   /* equal levels, %left: reduce */
    REDUCE_BINDS_LESS,  /* the token's level is higher: shift */
    REDUCE_RIGHT_ASSOC, /* equal levels, %right: shift */
    BOTH_NONASSOC,      /* equal levels, %nonassoc: a syntax error */
    /* Not settled, so that yacc's defaults chose. A GLR parser also follows these reductions. */
    REDUCE_AFTER_SHIFT,   /* a shift/reduce conflict */
    REDUCE_AFTER_EARLIER, /* a reduce/reduce conflict */
    /* Another rule made the token an error, by %nonassoc. */
    REDUCE_AFTER_ERROR
} Resolution;

static inline bool shift_loses(Resolution reason)
{
    return reason == SHIFT_BINDS_LESS || reason == SHIFT_LEFT_ASSOC || reason == BOTH_NONASSOC;
}

static inline bool reduction_loses(Resolution reason)
{
    return reason != SHIFT_BINDS_LESS && reason != SHIFT_LEFT_ASSOC;
}

/* The reason says whether the shift of `token` lost, or the reduction by `rule`, or both. */
typedef struct {
    SymbolId token;
    RuleId rule;
    Resolution reason;
} Loser;

static inline bool settled_by_precedence(const Loser *loser)
{
    return loser->reason <= BOTH_NONASSOC;
}

static inline bool is_conflict(const Loser *loser)
{
    return loser->reason == REDUCE_AFTER_SHIFT || loser->reason == REDUCE_AFTER_EARLIER;
}

typedef struct {
    int shift_reduce;
    int reduce_reduce;
} ConflictCounts;

static inline int total_conflicts(ConflictCounts counts)
{
    return counts.shift_reduce + counts.reduce_reduce;
}

/* The keyword has no move of its own, and takes that of the name. See fallback.h. */
typedef struct {
    SymbolId keyword, name;
} Fallback;

typedef struct {
    StateId origin; /* its state in the automaton */
    SymbolId accessing_symbol;
    Transitions shifts;
    Transitions gotos;
    const Reduction *reductions; /* those of its state, in that order */
    int reduction_count;
    const SymbolId *errors; /* the tokens that %nonassoc forbids, in rising order */
    int error_count;
    const Fallback *fallbacks; /* by rising keyword */
    int fallback_count;
    RuleId default_rule; /* or NO_RULE */
    const Loser *losers; /* the settled by rule and token, then the others by token and rule */
    int loser_count;
    ConflictCounts conflicts;
} Row;

static inline int row_transition_count(const Row *row)
{
    return row->shifts.count + row->gotos.count;
}

/* The shifts, and then the gotos. */
static inline Transition row_transition(const Row *row, int index)
{
    return index < row->shifts.count ? row->shifts.at[index]
                                     : row->gotos.at[index - row->shifts.count];
}

typedef enum { MOVE_ERROR, MOVE_SHIFT, MOVE_REDUCE } MoveKind;

typedef struct {
    SymbolId token;
    MoveKind kind;
    int32_t operand; /* the StateId of a shift, the RuleId of a reduction */
} Move;

/* The token itself, or the name that it falls back to in this row. */
SymbolId row_reads_as(const Row *row, SymbolId token);

/* What the parser does on `token`, fallbacks and the default included. */
Move row_move(const Row *row, SymbolId token);

/* The least token above `after` on which the row has a conflict, or NO_SYMBOL. */
SymbolId next_conflict(const Row *row, SymbolId after);

/* Writes the rules whose reductions on `token` precedence did not rule out, in rising order, and
 * returns their number. `rules` has room for the row's reductions. */
int row_contenders(const Row *row, SymbolId token, RuleId *rules);

/* Writes the moves that differ from the row's default, by rising token, and returns their number.
 * `moves` has room for token_count. Where there are none and there is a default rule, bison's
 * parsers reduce without reading a token. */
int row_moves(const Grammar *grammar, const Row *row, Move *moves);

#endif
