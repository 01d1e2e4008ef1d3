/* Explanations of a parse table's conflicts: what competes, why, and what to do about it.
 *
 *   conflicts → a verdict on each → groups with one cause and one verdict → an example and a loss
 *
 * A verdict is established for every conflict, and never inferred from another in its group.
 */
#ifndef MYYACC_EXPLAIN_EXPLAIN_H
#define MYYACC_EXPLAIN_EXPLAIN_H

#include "myyacc/explain/causes.h"
#include "myyacc/explain/derivation.h"
#include "myyacc/explain/fix.h"
#include "myyacc/explain/loss.h"
#include "myyacc/grammar/vocabulary.h"

typedef enum {
    /* One sentence has two trees, one for each action. */
    VERDICT_AMBIGUOUS,
    /* After one prefix and the token, some sentences need one action and some the other. */
    VERDICT_UNDECIDED,
    /* No prefix allows both actions on the token: they met only because states were merged. */
    VERDICT_MERGED,
    /* The token cannot follow one of the rules here at all. Only SLR and LR(0) think so. */
    VERDICT_SPURIOUS
} Verdict;

typedef struct {
    const char *title; /* "a dangling ELSE" */
    Cause cause;       /* of the conflict shown */
    Verdict verdict;
    bool search_was_cut_short; /* more steps might yet find an ambiguity */
    ConflictList conflicts;    /* by state, and then by token */
    Conflict shown;            /* the one of them that the derivations are for */
    Derivation derivations[2]; /* with its first action, and with its second */
    Loss loss;

    /* myyacc/fix/ fills in one of these. */
    const Fix *fix;
    const char *obstacle; /* why there is no fix, in whole sentences */
} Explanation;

typedef struct {
    Explanation *at; /* those that lose input come first */
    int count;
    const Survey *survey; /* NULL if there is no conflict */
    Outside outside;
    Vocabulary vocabulary;
    int search_steps; /* the budget */
} Explanations;

/* The budget is for all the searches for ambiguities together, and again for those for losses. With
 * 0 it takes a default, which is spent in well under a second. */
Explanations *explain_conflicts(const ParseTable *table, int search_steps, Arena *arena);

/* Searches further, for each cause that has no loss so far and was not searched to `far_enough`
 * tokens. The causes keep their order. */
void find_losses(Explanations *explanations, int64_t steps, int far_enough, Arena *arena);

#endif
