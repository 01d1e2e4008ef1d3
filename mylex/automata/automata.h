/* All the automata of a scanner: what an emitter needs besides the specification. */
#ifndef MYLEX_AUTOMATA_AUTOMATA_H
#define MYLEX_AUTOMATA_AUTOMATA_H

#include "mylex/automata/captures.h"
#include "mylex/automata/dfa.h"
#include "mylex/spec/spec.h"

/* The DFA matches a rule `head/tail` as a whole. This says where the head ends. */
typedef enum {
    SPLIT_NONE,       /* no trailing context */
    SPLIT_FIXED_HEAD, /* `length` bytes after the start of the match */
    SPLIT_FIXED_TAIL, /* `length` bytes before its end */
    SPLIT_VARIABLE    /* at the last offset, perhaps 0, at which the split DFA accepts both
                         when run forwards from `head_start` and backwards from `tail_start` */
} SplitKind;

typedef struct {
    SplitKind kind;
    int length;
    StateId head_start;
    StateId tail_start;
} Split;

typedef struct {
    Split split;
    bool can_match_newline; /* in the head, which is the text that the action sees */
    bool may_cut_character; /* the DFA may accept it inside a character, which is no match */
} RuleFacts;

typedef struct {
    /* Minimal. Thanks to the default rule, every byte leads from a start state to an accepting
     * one, so what a start state itself accepts counts only when it is entered again. */
    Dfa dfa;
    RuleFacts *rules;       /* by RuleId */
    bool may_cut_character; /* some rule may: see strays.h */

    /* For the heads and the reversed tails of the rules with SPLIT_VARIABLE; without such a rule it
     * has no states. A Unicode scanner feeds it STRAY_BYTE for each byte that is not UTF-8. */
    Dfa split_dfa;
    CaptureMachine captures; /* has no states unless Spec.captures has names */

    int nfa_node_count, subset_state_count; /* for the statistics */
} Automata;

/* Warns of rules that cannot match. The result is incomplete if an error was reported. */
Automata automata_build(const Spec *spec, Diagnostics *diagnostics, Arena *arena);

static inline StateId automata_start(const Automata *automata, ConditionId condition,
                                     bool at_line_start)
{
    return automata->dfa.starts[start_index(condition, at_line_start)];
}

#endif
