/* The subset construction of Rabin and Scott (1959).
 *
 * A state is known by its kernel: the NFA nodes that the last byte led to, in ascending order.
 * The closure of a kernel is worked out once, when its row is filled in, and is not kept. */
#ifndef MYLEX_AUTOMATA_SUBSET_H
#define MYLEX_AUTOMATA_SUBSET_H

#include "common/diagnostics.h"
#include "mylex/automata/nfa.h"

enum { MAX_RIVALS = 3 };

/* For the warning about a rule that cannot match: some of those that win where it matches too. */
typedef struct {
    int count;
    RuleId rules[MAX_RIVALS];
} Rivals;

typedef struct {
    Dfa dfa;          /* not minimal; has no states if it outgrew the limit */
    Interner kernels; /* by StateId: an array of NodeId */
    Rivals *rivals;   /* by RuleId */
} Subsets;

/* Reports an automaton that outgrows the limit, with the rule at fault. */
Subsets subsets_build(const Nfa *nfa, const Spec *spec, Diagnostics *diagnostics, Arena *arena);

#endif
