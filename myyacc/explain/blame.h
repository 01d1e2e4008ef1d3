/* Reads a sentence with the real parser and with every run that strays from it, and so tells which
 * conflict is to blame if it is lost. See loss.h. */
#ifndef MYYACC_EXPLAIN_BLAME_H
#define MYYACC_EXPLAIN_BLAME_H

#include "myyacc/explain/runs.h"

/* One of these, or the number that the caller gave to the conflict to blame. */
typedef int32_t Blame;
enum { ACCEPTED = -1, IMPOSSIBLE = -2 };

typedef struct {
    StackId stack;
    Blame blame; /* if it is the first branch to accept */
} Branch;

/* The real parser's if it is still going, and then the others, the last to have strayed first. */
typedef VECTOR(Branch) Branches;

typedef struct {
    Runner runner;
    Interner losers; /* state, token and rule */
    VECTOR(Blame) blames;
    Branches strays; /* the runs that have just left the real parser */
    RunList stray_runs, outcomes;
    Branches read[2];
} Judge;

/* Until they are given numbers, all conflicts have 0. */
Judge judge_create(Runner runner);
void number_conflicts(Judge *judge, const ConflictList *conflicts, Blame number);

Branch first_branch(Judge *judge);

/* Replaces `after` with what becomes of the branches when they read the token. */
void read_token(Judge *judge, const Branch *branches, int count, SymbolId token, Branches *after);

/* For a sentence that ends after what the branches have read. */
Blame blame_at_end(Judge *judge, const Branch *branches, int count);

Blame blame_for(Judge *judge, IntVector sentence);

#endif
