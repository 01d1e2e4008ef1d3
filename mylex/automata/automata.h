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
    SPLIT_VARIABLE    /* at the last offset, perhaps 0, at which Automata.splitter accepts both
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
} RuleFacts;

typedef struct {
    /* Minimal. Thanks to the default rule, every byte leads from a start state to an accepting
     * one, so what a start state itself accepts counts only when it is entered again. */
    Dfa dfa;
    RuleFacts *rules;        /* by RuleId */
    Dfa splitter;            /* minimal; has no states unless some split is SPLIT_VARIABLE */
    CaptureMachine captures; /* has no states unless Spec.captures has names */
} Automata;

static inline StateId automata_start(const Automata *automata, ConditionId condition,
                                     bool at_line_start)
{
    return automata->dfa.starts[2 * condition + (at_line_start ? 1 : 0)];
}

#endif
