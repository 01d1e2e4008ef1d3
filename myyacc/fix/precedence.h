/* Fixes by declarations. proposals.c says which lines to add, and precedence.c writes them. */
#ifndef MYYACC_FIX_PRECEDENCE_H
#define MYYACC_FIX_PRECEDENCE_H

#include "myyacc/explain/survey.h"
#include "myyacc/fix/layout.h"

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

/* A token's precedence also counts in its other conflicts, and in those of the rules that it ends.
 */
typedef enum {
    TOKENS_LOW,  /* spares the latter */
    TOKENS_HIGH, /* spares the former, and lets the shifts win against those rules too */
    TOKENS_APART /* likewise, but marks those rules so that they keep their conflicts */
} Placement;

/* Makes explicit that the shifts win. */
Proposal propose_shifting(const Survey *survey, const ConflictList *conflicts, Placement placement,
                          Arena *arena);

void write_proposal(Editor *editor, const Proposal *proposal);

/* `keyword` is "ielr" or the like. */
void write_lr_type(Editor *editor, const char *keyword);

#endif
