/* Tells which conflict is to blame if a sentence is lost; see loss.h.
 *
 * The recognizer reads a sentence as a GLR parser would, with one branch for the real parser and
 * others for the missed runs: those that took an action which lost a conflict.
 */
#ifndef MYYACC_EXPLAIN_BLAME_H
#define MYYACC_EXPLAIN_BLAME_H

#include "myyacc/explain/runs.h"

/* ACCEPTED by the real parser, IMPOSSIBLE for any run, or the number of the conflict to blame. */
typedef int32_t Blame;
enum { ACCEPTED = -1, IMPOSSIBLE = -2 };

typedef struct {
    StackId stack;
    Blame blame; /* if it is the first branch to accept */
} Branch;

/* The real parser's if it is still going, and then the others, the last to have left it first. */
typedef VECTOR(Branch) Branches;

typedef struct {
    Run run;
    Blame blame;
} MissedRun;

typedef struct {
    Runner runner;
    Interner losers;          /* state, token and rule */
    VECTOR(Blame) blames;     /* by loser */
    VECTOR(MissedRun) missed; /* those that left the real parser on the token in hand */
    RunList outcomes;
    Branches buffers[2];
} Recognizer;

/* Each conflict has the number 0 until number_conflicts gives it another. */
Recognizer recognizer_create(Runner runner);
void number_conflicts(Recognizer *recognizer, const ConflictList *conflicts, Blame number);

/* The real parser, before it has read anything. */
Branch first_branch(Recognizer *recognizer);

/* Replaces `after` with what becomes of the branches when they read the token. */
void read_token(Recognizer *recognizer, const Branch *branches, int count, SymbolId token,
                Branches *after);

/* For a sentence that ends after what the branches have read. */
Blame blame_at_end(Recognizer *recognizer, const Branch *branches, int count);

/* For a whole sentence, without its $end. */
Blame blame_for(Recognizer *recognizer, IntVector sentence);

#endif
