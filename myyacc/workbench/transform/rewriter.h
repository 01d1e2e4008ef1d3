/* What the rewritings of a grammar are made of.
 *
 * Several can make a grammar exponentially larger, so each symbol that is written is paid for out
 * of a budget. Once that is spent they return early, and the bare grammar is good for nothing.
 */
#ifndef MYYACC_WORKBENCH_TRANSFORM_REWRITER_H
#define MYYACC_WORKBENCH_TRANSFORM_REWRITER_H

#include "myyacc/workbench/transform/bare_grammar.h"

typedef struct {
    BareGrammar *bare;
    long long budget;
    RuleId culprit;     /* the origin of what the budget ran out on; until then NO_RULE */
    const char *remark; /* on any other rewriting that had to be done first, or NULL */
} Rewriter;

bool is_spent(const Rewriter *rewriter);

/* A production costs its symbols, and one more for its left-hand side. */
void pay_for(Rewriter *rewriter, Production production);

Production slice(Production whole, int begin, int end);
Production joined(Rewriter *rewriter, Production head, Production tail);
Production followed_by(Rewriter *rewriter, Production head, SymbolId last);

void add_production(const Rewriter *rewriter, Productions *list, Production production);

/* These keep the first of equal productions. */
void drop_repeats(Productions *list);
void define_symbol(const Rewriter *rewriter, SymbolId nonterminal, Productions list);

/* In each production of several symbols, from that position on, puts a nonterminal T_a: a in place
 * of each token a. */
void replace_tokens(Rewriter *rewriter, int first_position);

#endif
