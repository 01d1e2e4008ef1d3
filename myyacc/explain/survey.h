/* What all the searches for examples need to know about an automaton. */
#ifndef MYYACC_EXPLAIN_SURVEY_H
#define MYYACC_EXPLAIN_SURVEY_H

#include "myyacc/explain/conflicts.h"
#include "myyacc/explain/paths.h"
#include "myyacc/explain/shortest.h"
#include "myyacc/lr/inheritance.h"
#include "myyacc/lr/table.h"

typedef struct {
    const ParseTable *table;
    const Automaton *automaton;
    const Grammar *grammar;
    Shortest shortest;
    const Bitset *first_of_rest;     /* by ItemId: FIRST of the symbols from the dot on */
    const Bitset *first;             /* by SymbolId */
    const Bitset *follow;            /* by GotoId */
    const Bitset *kernel_lookaheads; /* by KernelItemId */
    Inheritance inheritance;
    Relation predecessors;
    Contenders contenders;
    Paths cheapest;       /* from state 0 to each state, by transition_cost */
    Paths fewest_tokens;  /* likewise, by transition_length */
    LeftCorners *corners; /* by token, filled in on demand */
    Arena *arena;
} Survey;

Survey survey_automaton(const ParseTable *table, Arena *arena);

const LeftCorners *corners_of(const Survey *survey, SymbolId token);

/* Whether precedence has left the parser this transition of the automaton. */
bool is_live(const Survey *survey, StateId from, StateId to);

/* The cost of a transition is that of its symbol, and much more if it is not live. */
Cost transition_cost(const Survey *survey, StateId from, StateId to);

/* Its length is the fewest tokens that its symbol derives. MAX_COST if no input can take it. */
Cost transition_length(const Survey *survey, StateId from, StateId to);

#endif
