/* What is known of one cause: the conflicts that are one mistake, and so are explained together. */
#ifndef MYYACC_EXPLAIN_EXPLANATION_H
#define MYYACC_EXPLAIN_EXPLANATION_H

#include "myyacc/explain/causes.h"
#include "myyacc/explain/derivation.h"
#include "myyacc/explain/fix.h"
#include "myyacc/explain/loss.h"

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

#endif
