/* What the name of a token says about it as an operator. */
#ifndef MYYACC_EXPLAIN_OPERATORS_H
#define MYYACC_EXPLAIN_OPERATORS_H

#include "myyacc/grammar/grammar.h"

/* The customary order of operators, from the loosest to the tightest. */
typedef enum {
    RANK_KEYWORD, /* `let … in e` and the like reach as far right as they can */
    RANK_ELSE,    /* above THEN, so that it goes with the nearest IF */
    RANK_COMMA,
    RANK_ASSIGNMENT,
    RANK_CONDITIONAL,
    RANK_OR,
    RANK_AND,
    RANK_BIT_OR,
    RANK_BIT_AND,
    RANK_EQUALITY,
    RANK_ORDER,
    RANK_UNKNOWN,
    RANK_SHIFT,
    RANK_SUM,
    RANK_PRODUCT,
    RANK_PREFIX,
    RANK_POWER,
    RANK_JUXTAPOSITION,
    RANK_POSTFIX,
    RANK_COUNT
} Rank;

/* Goes by what is between the quotes, or by the last word of a name such as T_PLUS. */
Rank rank_by_name(const char *name);

Associativity usual_associativity(Rank rank);

/* Whether a token's name is ELSE, T_ELSE, "elif" or the like. */
bool is_else(const char *name);

#endif
