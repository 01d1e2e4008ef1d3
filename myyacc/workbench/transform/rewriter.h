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

/* An alternative costs its symbols, and one more for its left-hand side. */
void pay_for(Rewriter *rewriter, Alternative alternative);

Alternative slice(Alternative whole, int begin, int end);
Alternative joined(Rewriter *rewriter, Alternative head, Alternative tail);
Alternative followed_by(Rewriter *rewriter, Alternative head, SymbolId last);

void add_alternative(const Rewriter *rewriter, Alternatives *list, Alternative alternative);

/* These keep the first of equal alternatives. */
void drop_repeats(Alternatives *list);
void define_symbol(const Rewriter *rewriter, SymbolId nonterminal, Alternatives list);

/* In each alternative of several symbols, from that position on, puts a nonterminal T_a: a in place
 * of each token a. */
void replace_tokens(Rewriter *rewriter, int first_position);

#endif
