/* Chooses the precedence declarations that may remove some conflicts. precedence.h writes them. */
#ifndef MYYACC_FIX_PROPOSALS_H
#define MYYACC_FIX_PROPOSALS_H

#include "myyacc/explain/survey.h"

typedef enum {
    LINE_NEW,      /* a new line after that of `level`, or with level 0 before them all */
    LINE_EXTENDED, /* the tokens join the line of `level` */
    LINE_CHANGED   /* the line of `level` gets this associativity */
} LineEdit;

typedef struct {
    LineEdit edit;
    int level;
    Associativity associativity;
    IntVector tokens;
    /* Or, in place of tokens, a name to make up, and the rules that get it by %prec. */
    const char *made_up_name;
    IntVector rules;
} PrecedenceLine;

typedef struct {
    VECTOR(PrecedenceLine) lines; /* new lines at one place are in rising order */
    IntVector guesses;            /* operators whose names say nothing of their place */
} Proposal;

/* Gives operators the precedence that they usually have. */
Proposal propose_operator_precedence(const Survey *survey, const ConflictList *conflicts,
                                     Arena *arena);

/* Where the tokens that must be shifted go among the levels. A token's precedence also counts in
 * its other conflicts, and in those of the rules that it ends. */
typedef enum {
    TOKENS_LOW,  /* just above the rules that they must beat */
    TOKENS_HIGH, /* above all, and they beat any other rule that this gives a precedence */
    TOKENS_APART /* above all, and a %prec keeps such other rules without precedence */
} TokenPlacement;

/* Makes explicit that the shifts win. */
Proposal propose_shifting(const Survey *survey, const ConflictList *conflicts,
                          TokenPlacement placement, Arena *arena);

#endif
