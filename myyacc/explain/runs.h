/* Runs of a parser that may take any action of a conflict. States have the automaton's numbers.
 *
 * Stacks are interned, so that equal stacks have one id. The bottom of a stack need not be state 0:
 * it may be only the deepest state that is known so far. A reduction that would pop it waits.
 */
#ifndef MYYACC_EXPLAIN_RUNS_H
#define MYYACC_EXPLAIN_RUNS_H

#include "common/interner.h"
#include "myyacc/explain/outside.h"

typedef int32_t StackId;
enum { NO_STACK = -1 };

typedef struct {
    StackId below;
    StateId state;
    int height;
    /* Lower bounds on the tokens that a sentence has besides those that the stack holds: */
    Cost remaining;       /* all of them */
    Cost remaining_after; /* those outside any phrase that starts on top of this stack */
    int round;            /* the last in which it was reached */
} StackEntry;

/* A run is between two actions, or is about to shift, or is in the middle of a reduction. */
enum { RESTING = -1, SHIFTING = -2 };

/* It is part of the keys of interners, and so has no padding. */
typedef struct {
    StackId stack;
    SymbolId doing; /* one of the above, or the nonterminal that it is reducing to */
    int pops;       /* that the reduction has still to make */
} Run;

typedef VECTOR(Run) RunList;

typedef struct {
    Run run;
    int floor; /* the least height that it has had under this lookahead */
} PendingRun;

typedef struct {
    const ParseTable *table;
    const Contenders *contenders;
    const Outside *outside; /* with NULL, each `remaining` is 0 */
    Interner keys;
    VECTOR(StackEntry) stacks;
    VECTOR(PendingRun) pending;
    int round;
    int64_t work;
    /* Empty rules can allow endless runs, so some are dropped. This is the least `remaining` of
     * those, since the caller last set it to MAX_COST. */
    Cost least_dropped;
    Arena *arena;
} Runner;

Runner runner_create(const ParseTable *table, const Contenders *contenders, const Outside *outside,
                     Arena *arena);

StackId push_state(Runner *runner, StackId below, StateId state);
StackId shift_token(Runner *runner, StackId stack, SymbolId token);

/* The same stack with one more state under it. */
StackId put_under(Runner *runner, StackId stack, StateId state);

static inline StateId top_state(const Runner *runner, StackId stack)
{
    return runner->stacks.items[stack].state;
}

bool is_accepting(const Runner *runner, StackId stack);

/* The run that is about to reduce by the rule, or with NO_RULE to shift. */
Run start_action(const Runner *runner, StackId stack, RuleId rule);

/* Carries a reduction as far as the stack allows. It is RESTING if that was to the end. */
Run finish_reduction(Runner *runner, Run run);

/* The `remaining` of its stack, once any reduction is finished. */
Cost remaining_of(const Runner *runner, Run run);

/* In one round, each stack is followed only once. */
static inline void begin_round(Runner *runner)
{
    runner->round++;
}

/* Tells whether this is the first time in the round. */
bool reach_stack(Runner *runner, StackId stack);

/* Makes all the reductions that the lookahead allows, and adds the runs that are then SHIFTING or
 * have to wait. `alike` loses the tokens on which any move would differ; it may be (Bitset){0}. */
void follow_run(Runner *runner, Run run, SymbolId lookahead, Bitset alike, RunList *outcomes);

#endif
