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

/* Make explicit that the shifts win. A token's precedence also counts in other conflicts, and in
 * those of the rules that it ends. The first puts it low, which spares the latter. The second puts
 * it high, which spares the former, and marks those rules. */
Proposal propose_shifting_low(const Survey *survey, const ConflictList *conflicts, Arena *arena);
Proposal propose_shifting_high(const Survey *survey, const ConflictList *conflicts, Arena *arena);

void write_proposal(Editor *editor, const Proposal *proposal);

/* `keyword` is "ielr" or the like. */
void write_lr_type(Editor *editor, const char *keyword);

#endif
