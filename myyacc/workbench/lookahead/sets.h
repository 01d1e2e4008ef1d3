/* FIRST-k and FOLLOW-k: the least sets such that, with · for concatenation cut to k tokens,
 *
 *     FIRST(A)  ⊇ FIRST(X1) · … · FIRST(Xn)     for each rule A: X1 … Xn
 *     FOLLOW(B) ⊇ FIRST(β) · FOLLOW(A)          for each rule A: α B β
 */
#ifndef MYYACC_WORKBENCH_LOOKAHEAD_SETS_H
#define MYYACC_WORKBENCH_LOOKAHEAD_SETS_H

#include "myyacc/workbench/lookahead/words.h"

typedef struct {
    Dictionary dictionary;
    WordSet *first;  /* by SymbolId, unreachable ones included */
    WordSet *follow; /* by SymbolId of a useful nonterminal */
} LookaheadSets;

LookaheadSets lookahead_sets(const Grammar *grammar, int k, Arena *arena);

/* For each position in the rule, from 0 to its length: the FIRST of the symbols from there on, and
 * then of the context. */
const WordSet *words_along_rule(LookaheadSets *sets, const Rule *rule, WordSet context);

#endif
