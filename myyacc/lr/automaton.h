/* An LR automaton, of whatever kind, before its conflicts are resolved.
 *
 * State 0 is the initial one. The others are numbered as bison numbers them: breadth first, with
 * the successors of a state in the order of their symbols. LR(1) kinds may have several states
 * with one kernel. Reducing by a rule below grammar->start_count means to accept.
 */
#ifndef MYYACC_LR_AUTOMATON_H
#define MYYACC_LR_AUTOMATON_H

#include "common/bitset.h"
#include "myyacc/lr/items.h"

typedef int32_t StateId;
typedef int32_t GotoId;      /* a transition on a nonterminal: first_goto + its index */
typedef int32_t ReductionId; /* a rule that is complete in a state: first_reduction + its index */

enum { NO_STATE = -1 };

typedef struct {
    SymbolId symbol;
    StateId target;
} Transition;

/* In rising order of symbol. */
typedef struct {
    const Transition *at;
    int count;
} Transitions;

typedef struct {
    SymbolId accessing_symbol; /* of every transition into it; $end for state 0 */
    const ItemId *kernel;      /* in rising order */
    int kernel_count;
    Transitions shifts;
    Transitions gotos;
    const RuleId *reductions; /* in rising order, empty rules included */
    int reduction_count;
    GotoId first_goto;
    ReductionId first_reduction;
} State;

typedef struct {
    const Grammar *grammar;
    Items items;
    const State *states;
    int state_count;
    int goto_count;
    int reduction_count;
} Automaton;

/* The tokens on which each reduction applies, by ReductionId. They are worked out only in states
 * that consult them (see needs_lookahead); elsewhere they are empty. */
typedef struct {
    const Bitset *of_reduction;
} Lookaheads;

/* The index of the transition on `symbol`, or -1. */
int find_transition(Transitions transitions, SymbolId symbol);

/* Where a shift or a goto on `symbol` leads, or NO_STATE. */
StateId transition_target(Transitions transitions, SymbolId symbol);

/* The same, for a symbol of either kind. */
StateId successor(const Automaton *automaton, StateId state, SymbolId symbol);

/* Whether the state reduces and must see a token to know by what, or whether to. Other states are
 * called consistent. */
bool needs_lookahead(const Grammar *grammar, const State *state, DefaultReductions policy);

#endif
