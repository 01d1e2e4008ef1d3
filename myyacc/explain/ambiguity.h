/* Searches for a unifying counterexample: one sentence with two trees, which differ by the two
 * actions of a conflict.
 *
 * Whether there is one is undecidable, so the search has a budget. It is A*, in the manner of
 * Isradisaikul and Myers (2015). Each side grows a tree outwards from the point of the conflict,
 * and owes the symbols that its tree has to the right of the point and the other's has not yet
 * matched.
 *
 *   match    both sides owe the same symbol first: it joins the sentence
 *   expand   a side replaces the first symbol that it owes by one of its rules, or by nothing
 *   ascend   a side that owes nothing puts its tree under a parent, and owes the rest of that rule
 *
 * The search ends when neither side owes anything and the two roots are the same nonterminal over
 * the same symbols.
 */
#ifndef MYYACC_EXPLAIN_AMBIGUITY_H
#define MYYACC_EXPLAIN_AMBIGUITY_H

#include "myyacc/explain/conflicts.h"
#include "myyacc/explain/derivation.h"
#include "myyacc/explain/prefixes.h"

typedef enum { SEARCH_CUT_SHORT, SEARCH_EXHAUSTED, SEARCH_SUCCEEDED } SearchOutcome;

typedef struct {
    SearchOutcome outcome;
    int64_t steps; /* of the budget, that it spent */

    /* If it succeeded: */
    Outline outlines[2]; /* up to the common root */
    StateId start;       /* where the root starts */
    bool holds_token;    /* the root derives the conflict's token, which otherwise follows it */
    Cost cost;
} Ambiguity;

Ambiguity find_ambiguity(Prefixes *prefixes, const Conflict *conflict, int64_t max_steps,
                         Arena *arena);

#endif
