/* Searches for a lost sentence from a conflict outwards, which reaches long ones in large grammars.
 *
 * One run, the stray, takes the action that the parser misses. Its rivals are all the runs that
 * take the parser's. They read the same tokens, and the stack under them is chosen only when a
 * reduction needs it. The search is A*, by the least length of a whole sentence.
 *
 *   The stray becomes one of its rivals     nothing is lost this way
 *   A token takes all to one state          they will act alike until it is popped, so they skip
 *                                           the rest of one of its rules
 *   No rival is left                        the sentence is completed, and put to a referee
 *
 * No lost sentence is shorter than what is left in the queue, or than what the referee turned down.
 * An empty queue is therefore a proof. A hasty search goes first, which takes configurations that
 * are much alike for one: it finds more, and proves nothing.
 */
#ifndef MYYACC_EXPLAIN_PURSUIT_H
#define MYYACC_EXPLAIN_PURSUIT_H

#include "myyacc/explain/loss.h"
#include "myyacc/explain/runs.h"

/* Two actions of one state of the automaton. NO_RULE is the shift. */
typedef struct {
    StateId state;
    SymbolId token;
    RuleId taken, missed;
} Fork;

typedef VECTOR(Fork) ForkList;

typedef struct {
    bool (*is_lost)(void *context, IntVector sentence);
    void *context;
    const Runner *runner; /* whose work counts towards the steps */
} Referee;

/* Takes the steps that it spends from `*steps`. */
Loss pursue_loss(const Outside *outside, const ForkList *forks, Referee referee, int64_t *steps,
                 Arena *arena);

#endif
