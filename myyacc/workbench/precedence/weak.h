/* Weak precedence, after Ichbiah and Morse (1970). It has the relations of simple precedence, but
 * < and = may both hold: the handle is the longest right side that ends the stack. */
#ifndef MYYACC_WORKBENCH_PRECEDENCE_WEAK_H
#define MYYACC_WORKBENCH_PRECEDENCE_WEAK_H

#include "myyacc/workbench/precedence/relations.h"

/* The longest must be right: with rules A: α X β and B: β, neither X < B nor X = B may hold. */
void check_suffixes(ClassVerdict *verdict, const PrecedenceRelations *relations);

#endif
