/* A deterministic automaton over bytes, as a dense table.
 *
 * Bytes that no pattern tells apart share a class, and a state has one transition for each class.
 * State 0 is the dead state: it accepts nothing and leads only to itself. In a minimal automaton
 * every other state leads to an accepting one, no two classes have the same column, and states
 * are numbered breadth first from the start states. A start state may be entered again. */
#ifndef MYLEX_AUTOMATA_DFA_H
#define MYLEX_AUTOMATA_DFA_H

#include "mylex/spec/byte_set.h"
#include "mylex/spec/spec.h"

#include <stddef.h>
#include <stdint.h>

typedef int32_t StateId;

enum { DEAD_STATE = 0 };

/* Classes are numbered in the order of their lowest bytes. */
typedef struct {
    int count;
    uint8_t of_byte[BYTE_COUNT];
} ByteClasses;

/* The rules that match in a state, best first. Each but the last may REJECT, so without REJECT
 * there is at most one. States with equal lists share `rules`. */
typedef struct {
    int count;
    const RuleId *rules;
} Matches;

typedef struct {
    ByteClasses classes;
    int state_count;  /* the dead state included */
    StateId *next;    /* by state * classes.count + class */
    Matches *matches; /* by StateId */
    int start_count;
    StateId *starts;
} Dfa;

/* Where a scanner's DFA has the start state of a start condition. */
static inline int start_index(ConditionId condition, bool at_line_start)
{
    return 2 * condition + (at_line_start ? 1 : 0);
}

static inline StateId *dfa_row(const Dfa *dfa, StateId state)
{
    return dfa->next + (size_t)state * (size_t)dfa->classes.count;
}

static inline StateId dfa_step(const Dfa *dfa, StateId state, int byte)
{
    return dfa_row(dfa, state)[dfa->classes.of_byte[byte]];
}

/* The best rule that matches in a state, or NO_RULE. */
static inline RuleId dfa_rule(const Dfa *dfa, StateId state)
{
    return dfa->matches[state].count > 0 ? dfa->matches[state].rules[0] : NO_RULE;
}

/* No byte leads on from it. */
static inline bool state_is_dead_end(const Dfa *dfa, StateId state)
{
    for (int column = 0; column < dfa->classes.count; column++)
        if (dfa_row(dfa, state)[column] != DEAD_STATE)
            return false;
    return true;
}

/* All the bytes that lead from a state to one target. */
typedef struct {
    StateId target;
    ByteSet bytes;
} Edge;

/* Lists those to live states, in the order of their lowest bytes, and returns their number. */
int dfa_edges(const Dfa *dfa, StateId state, Edge edges[BYTE_COUNT]);

#endif
