/* Declarations that remove conflicts. One is first proposed, and then tried: the table is built
 * again as if the user had written it, and only a fix that has passed is ever shown. */
#ifndef MYYACC_EXPLAIN_FIXES_H
#define MYYACC_EXPLAIN_FIXES_H

#include "common/interner.h"
#include "myyacc/explain/conflicts.h"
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
    /* Or, in place of tokens, a name that the fix makes up, and the rules that get it by %prec. */
    const char *made_up_name;
    IntVector rules;
} PrecedenceLine;

typedef struct {
    VECTOR(PrecedenceLine) lines; /* new lines at one place are in rising order */
    LrType lr_type;               /* what to %define, if there are no lines */

    /* From the trial. */
    int conflicts_left; /* in the whole grammar */
    bool keeps_every_shift;
} Fix;

/* Whether a token's name is ELSE, T_ELSE, "elif" or the like. */
bool is_else(const char *name);

/* `names` holds those that proposals have made up, so that no two fixes share one. */

/* Gives operators the precedence that they usually have. */
Fix propose_operator_precedence(const Survey *survey, const ConflictList *conflicts,
                                Interner *names, Arena *arena);

/* Makes explicit that the shifts win. */
Fix propose_shifting(const Survey *survey, const ConflictList *conflicts, Interner *names,
                     Arena *arena);

/* The trials of one run have an allowance of work, and those past it fail. */
typedef struct {
    const ParseTable *table;
    int64_t allowance;
    int64_t table_size;
    const ParseTable *of_type[LR_LR0 + 1]; /* built on demand */
    bool is_built[LR_LR0 + 1];
    Arena *arena;
} Trials;

Trials trials_create(const ParseTable *table, Arena *arena);

/* The fix with its results, or NULL if any of the conflicts is still there. */
const Fix *try_precedence(Trials *trials, Fix fix, const ConflictList *conflicts, Arena *arena);

/* The weakest kind of LR that is without the conflicts, or NULL. */
const Fix *try_stronger_types(Trials *trials, const ConflictList *conflicts, Arena *arena);

#endif
