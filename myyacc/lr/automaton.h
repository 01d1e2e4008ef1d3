/* An LR automaton, of whatever kind, before its conflicts are resolved.
 *
 * State 0 is the initial one. The others are numbered as bison numbers them: breadth first, with
 * the successors of a state in the order of their symbols. LR(1) kinds split states, and the copies
 * come last. Reducing by a rule below grammar->start_count means to accept.
 */
#ifndef MYYACC_LR_AUTOMATON_H
#define MYYACC_LR_AUTOMATON_H

#include "common/bitset.h"
#include "myyacc/grammar/digraph.h"
#include "myyacc/lr/items.h"

typedef int32_t StateId;
typedef int32_t KernelItemId; /* an item in a state: first_kernel_item + its index */
typedef int32_t GotoId;       /* a transition on a nonterminal: first_goto + its index */
typedef int32_t ReductionId;  /* a rule that is complete in a state: first_reduction + its index */

enum { NO_STATE = -1, NO_GOTO = -1 };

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
    KernelItemId first_kernel_item;
    GotoId first_goto;
    ReductionId first_reduction;
} State;

typedef struct {
    const Grammar *grammar;
    Items items;
    const State *states;
    int state_count;
    int kernel_item_count;
    int goto_count;
    int reduction_count;
} Automaton;

/* The tokens on which each reduction applies, by ReductionId. They are worked out only in states
 * that consult them (see needs_lookahead); elsewhere they are empty. */
typedef struct {
    const Bitset *of_reduction;
} Lookaheads;

/* Fills in the `first_` fields of the states. */
Automaton automaton_from_states(const Grammar *grammar, Items items, State *states,
                                int state_count);

static inline int transition_count(const State *state)
{
    return state->shifts.count + state->gotos.count;
}

/* The shifts, and then the gotos. */
static inline Transition transition_at(const State *state, int index)
{
    return index < state->shifts.count ? state->shifts.at[index]
                                       : state->gotos.at[index - state->shifts.count];
}

/* The index of the transition on `symbol`, or -1. */
int find_transition(Transitions transitions, SymbolId symbol);

/* Where a shift or a goto on `symbol` leads, or NO_STATE. */
StateId transition_target(Transitions transitions, SymbolId symbol);

/* The same, for a symbol of either kind. */
StateId successor(const Automaton *automaton, StateId state, SymbolId symbol);

/* The state after `symbol`, which must exist. Its kernel tells which items of `state` have the
 * symbol after their dot, with no need for a closure. */
static inline const State *state_after(const Automaton *automaton, StateId state, SymbolId symbol)
{
    return &automaton->states[successor(automaton, state, symbol)];
}

void add_symbols(Bitset set, Transitions transitions);

/* The state must have the item, the reduction or the goto. */
int kernel_index(const State *state, ItemId item);
ReductionId reduction_by(const State *state, RuleId rule);
GotoId goto_on(const State *state, SymbolId nonterminal);

/* For an item A: • ω that the closure added, the state's goto on A, whose lookaheads it has.
 * NO_GOTO for an item of the kernel. */
GotoId goto_of_item(const Automaton *automaton, const State *state, ItemId item);

/* Relates each state to those that have a transition into it. */
Relation predecessors(const Automaton *automaton, Arena *arena);

/* Whether the state reduces and must see a token to know by what, or whether to. Other states are
 * called consistent. */
bool needs_lookahead(const Grammar *grammar, const State *state, DefaultReductions policy);

#endif
