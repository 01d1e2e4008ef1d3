/* What all the searches for examples need to know about an automaton. */
#ifndef MYYACC_EXPLAIN_SURVEY_H
#define MYYACC_EXPLAIN_SURVEY_H

#include "myyacc/explain/conflicts.h"
#include "myyacc/explain/shortest.h"
#include "myyacc/lr/inheritance.h"
#include "myyacc/lr/table.h"

/* The best ways from state 0, by the StateId that they lead to. */
typedef struct {
    const Cost *cost;         /* or NO_COST */
    const StateId *came_from; /* the state before */
} Ways;

typedef struct {
    const ParseTable *table;
    const Automaton *automaton;
    const Grammar *grammar;
    Shortest shortest;
    const Bitset *first_of_rest; /* by ItemId: FIRST of the symbols from the dot on */
    const Bitset *first;         /* by SymbolId */
    const Bitset *follow;        /* by GotoId */
    const Bitset *kernel_lookaheads;
    Inheritance inheritance;
    Relation predecessors;
    Contenders contenders;
    Ways cheapest;      /* by transition_cost */
    Ways fewest_tokens; /* by transition_length */
    Leads *leads;       /* by token, filled in on demand */
    Arena *arena;
} Survey;

Survey survey_automaton(const ParseTable *table, Arena *arena);

const Leads *leads_of(const Survey *survey, SymbolId token);

/* Whether precedence has left the parser this transition of the automaton. */
bool is_live(const Survey *survey, StateId from, StateId to);

/* That of its symbol, and much more if it is not live. */
Cost transition_cost(const Survey *survey, StateId from, StateId to);

/* The tokens that its symbol takes at least. MAX_COST if no input can take it. */
Cost transition_length(const Survey *survey, StateId from, StateId to);

#endif
