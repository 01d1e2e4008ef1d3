/* LALR(1) lookaheads, after DeRemer and Pennello (1982). (p, A) is the goto from state p on A.
 *
 *   Read(p, A)   = the tokens shifted after it ∪ Read(r, C)   if p –A→ r and C is nullable
 *   Follow(p, A) = Read(p, A) ∪ Follow(q, B)      if B: β A γ, q –β→ p and γ is nullable (includes)
 *   LA(r, A: ω)  = ∪ Follow(p, A)                 if p –ω→ r (lookback)
 *
 * Nothing here assumes that kernels differ, so split automata get their lookaheads in this way too.
 */
#ifndef MYYACC_LR_LALR_H
#define MYYACC_LR_LALR_H

#include "myyacc/lr/automaton.h"

/* Read and Follow, by GotoId. */
Bitset *read_sets(const Automaton *automaton, Arena *arena);
Bitset *follow_sets(const Automaton *automaton, Arena *arena);

Lookaheads lalr_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena);

/* The tokens that can follow the rule of each kernel item, by KernelItemId. */
Bitset *kernel_lookaheads(const Automaton *automaton, Arena *arena);

/* The same for any item of a state, given the results of follow_sets and kernel_lookaheads. */
Bitset item_lookaheads(const Automaton *automaton, const State *state, ItemId item,
                       const Bitset *of_goto, const Bitset *of_kernel_item);

#endif
