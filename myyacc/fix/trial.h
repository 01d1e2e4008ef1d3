/* A trial is a revised grammar, compared with the original. That tells what kind of fix it is. */
#ifndef MYYACC_FIX_TRIAL_H
#define MYYACC_FIX_TRIAL_H

#include "myyacc/explain/explain.h"
#include "myyacc/fix/comparison.h"
#include "myyacc/fix/revision.h"

/* The grammar as it is, and the cause to remove. */
typedef struct {
    const Revision *revision;
    const Explanations *explanations;
    ConflictList conflicts; /* all of them, in the table's order */
    const int *cause_of;    /* by index among those */
    int cause;
} Problem;

typedef struct {
    Revision revision; /* with its table */
    Correspondence correspondence;
    Comparison comparison;
} Trial;

/* Fills in the other two fields from the revision. Fails if the grammars do not correspond. */
bool compare_revision(const Problem *problem, Trial *trial, const JointList *joints, Arena *arena);

/* Whether precedence may silence its conflicts: the search got far enough and found no loss. */
bool seems_harmless(const Explanation *explanation);

/* For a trial with no open conflicts. Returns what is wrong with it, as words that can follow
 * "would". Otherwise it returns NULL, and fills in all of the fix but its title and its edits. */
const char *check_trial(const Problem *problem, const Trial *trial, bool may_be_choice, Fix *fix,
                        Arena *arena);

#endif
