/* Explanations of a parse table's conflicts: what competes, why, and what to do about it.
 *
 *   conflicts → a verdict on each → groups with one cause and one verdict → an example and a fix
 *
 * A verdict is established for every conflict, and never inferred from another in its group.
 */
#ifndef MYYACC_EXPLAIN_EXPLAIN_H
#define MYYACC_EXPLAIN_EXPLAIN_H

#include "myyacc/explain/causes.h"
#include "myyacc/explain/derivation.h"
#include "myyacc/explain/fixes.h"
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
    Cause cause;
    Verdict verdict;
    bool search_was_cut_short; /* more steps might yet find an ambiguity */
    ConflictList conflicts;    /* by state, and then by token */
    Conflict shown;            /* the one of them that the derivations are for */
    Derivation derivations[2]; /* with its first action, and with its second */
    const Fix *fix;            /* or NULL */
} Explanation;

typedef struct {
    const Explanation *at;
    int count;
    Shortest shortest;     /* to spell the derivations out in tokens */
    Vocabulary vocabulary; /* and those in words */
    int search_steps;      /* the budget */
} Explanations;

/* The budget is for all the searches for ambiguities together. With 0 it takes a default, which is
 * spent in well under a second. */
const Explanations *explain_conflicts(const ParseTable *table, int search_steps, Arena *arena);

#endif
