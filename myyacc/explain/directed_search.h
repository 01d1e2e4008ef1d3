/* Searches for a lost sentence from a conflict outwards, which reaches long ones in large grammars.
 *
 * The missed run takes the action that the parser misses, and the taken runs are all those that
 * take the parser's. They read the same tokens, and the stack under them is chosen only when a
 * reduction needs it. The search is A*, by the least length of a whole sentence.
 *
 *   The missed run becomes a taken one     nothing is lost this way
 *   A token takes all to one state         they will act alike until it is popped, so they skip
 *                                          the rest of one of its rules
 *   No taken run is left                   the sentence is completed, and the caller tests it
 *
 * No lost sentence is shorter than what is left in the queue, or than what failed the test. An
 * empty queue is therefore a proof. An approximate search goes first, which merges configurations
 * that are much alike: it finds more, and proves nothing.
 */
#ifndef MYYACC_EXPLAIN_DIRECTED_SEARCH_H
#define MYYACC_EXPLAIN_DIRECTED_SEARCH_H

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
    const Runner *runner; /* that the test uses; its work counts against the budget */
} LossTest;

/* Takes the steps that it spends from `*budget`. */
Loss search_from_forks(const Outside *outside, const ForkList *forks, LossTest test,
                       int64_t *budget, Arena *arena);

#endif
