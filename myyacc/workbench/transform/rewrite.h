/* The textbook's rewritings of a grammar. Each keeps the language of every start symbol. */
#ifndef MYYACC_WORKBENCH_TRANSFORM_REWRITE_H
#define MYYACC_WORKBENCH_TRANSFORM_REWRITE_H

#include "myyacc/workbench/transform/rewriter.h"

/* Afterwards every nonterminal derives a sentence, and a start symbol leads to it. */
void remove_useless_symbols(Rewriter *rewriter);

/* Afterwards only a start symbol has an empty production, and then no production mentions it. */
void remove_empty_rules(Rewriter *rewriter);

/* Afterwards no production is a lone nonterminal. */
void remove_unit_rules(Rewriter *rewriter);

/* Of every kind: direct, indirect, and hidden behind nullable symbols. */
void remove_left_recursion(Rewriter *rewriter);

/* Afterwards no two productions of a nonterminal start with the same symbol. */
void factor_left(Rewriter *rewriter);

/* chomsky.c. Afterwards a production is two nonterminals, or one token. */
void make_chomsky_form(Rewriter *rewriter);

/* greibach.c. Afterwards a production is a token and then any nonterminals. In both forms the
 * empty sentence is kept as remove_empty_rules keeps it. */
void make_greibach_form(Rewriter *rewriter);

#endif
