/* The textbook's rewritings of a grammar. Each keeps the language of every start symbol.
 *
 * Several can make a grammar exponentially larger, so each symbol that is written is paid for out
 * of a budget. Once that is spent they return early, and the bare grammar is good for nothing.
 */
#ifndef MYYACC_WORKBENCH_TRANSFORM_REWRITE_H
#define MYYACC_WORKBENCH_TRANSFORM_REWRITE_H

#include "myyacc/workbench/transform/bare_grammar.h"

typedef struct {
    BareGrammar *bare;
    long long budget;
    RuleId culprit;     /* the origin of what the budget ran out on; until then NO_RULE */
    const char *remark; /* on any other rewriting that had to be done first, or NULL */
} Rewriter;

/* Afterwards every nonterminal derives a sentence, and a start symbol leads to it. */
void remove_useless_symbols(Rewriter *rewriter);

/* Afterwards only a start symbol has an empty alternative, and then no alternative mentions it. */
void remove_empty_rules(Rewriter *rewriter);

/* Afterwards no alternative is a lone nonterminal. */
void remove_unit_rules(Rewriter *rewriter);

/* Of every kind: direct, indirect, and hidden behind nullable symbols. */
void remove_left_recursion(Rewriter *rewriter);

/* Afterwards no two alternatives of a nonterminal start with the same symbol. */
void factor_left(Rewriter *rewriter);

#endif
