/* The ways to remove conflicts. Each edits the text in one step or more, and after each step the
 * text is read again and its parser is compared with the original. */
#ifndef MYYACC_FIX_STRATEGIES_H
#define MYYACC_FIX_STRATEGIES_H

#include "myyacc/fix/trial.h"

/* One strategy's work on one cause. */
typedef struct {
    const Problem *problem;
    Trial trial;          /* the text so far */
    const Survey *survey; /* of its table, or NULL until it is needed */
    JointList joints;
    StringVector titles; /* of its steps */
    const char *guesses; /* the operators whose names say nothing of their place, or NULL */
    bool may_be_choice;
    const char *obstacle; /* a sentence, once it has failed */
    int64_t work;         /* in bytes read and items built */
    Arena *arena;
} Attempt;

/* Tells whether it took all of its steps. Conflicts may be left even so. */
typedef bool Strategy(Attempt *attempt);

/* Let the parser put off its choice, by the rewrites of rewrites.h. */
Strategy by_writing_out, by_joining;
/* Give operators their usual precedence. The second first writes `e op e` out for each operator. */
Strategy by_ordering_operators, by_exposing_operators;
/* Declare that the shift wins, with each TokenPlacement of proposals.h. */
Strategy by_shifting_low, by_shifting_high, by_shifting_apart;
/* Set lr.type. */
Strategy by_slr, by_lalr, by_ielr, by_canonical_lr;

/* "write a out in s, then write s out in t" */
const char *steps_taken(const Attempt *attempt);

/* Sets the obstacle: "To take these steps would …". Returns false. */
bool fail_after_steps(Attempt *attempt, const char *fault);

#endif
