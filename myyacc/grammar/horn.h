/* Horn clauses over numbered facts, solved in linear time (Dowling and Gallier, 1984).
 *
 * With a clause for each rule, from its right-hand side to its left, the facts that follow from
 * nothing are the nullable symbols, and those that follow from the tokens are the productive ones.
 */
#ifndef MYYACC_GRAMMAR_HORN_H
#define MYYACC_GRAMMAR_HORN_H

#include "myyacc/grammar/digraph.h"

/* Start with `Clauses clauses = {.arena = arena};`. */
typedef struct {
    IntVector conclusions; /* by clause */
    EdgeList premises;     /* from a fact to a clause that needs it */
    Arena *arena;
} Clauses;

void add_clause(Clauses *clauses, const int *premises, int premise_count, int conclusion);

/* Sets each fact that follows from those that are true already. */
void infer_facts(const Clauses *clauses, bool *is_true, int fact_count);

#endif
