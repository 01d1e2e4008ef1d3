/* LL(k), after Rosenkrantz and Stearns (1970): k tokens choose among the rules of a nonterminal A.
 *
 * In a context L, the words that may follow A, the rule A: α is chosen on FIRST(α) · L. Strong
 * LL(k) has one context for A, its FOLLOW. Full LL(k) has one for each way in which a leftmost
 * derivation reaches A. A verdict means nothing if the dictionary is exhausted afterwards.
 */
#ifndef MYYACC_WORKBENCH_LOOKAHEAD_LL_K_H
#define MYYACC_WORKBENCH_LOOKAHEAD_LL_K_H

#include "myyacc/workbench/lookahead/sets.h"
#include "myyacc/workbench/tables/verdict.h"

ClassVerdict judge_strong_ll(LookaheadSets *sets, Arena *arena);

/* A "no" has the conflicts of the first context that has any. */
ClassVerdict judge_full_ll(LookaheadSets *sets, Arena *arena);

#endif
