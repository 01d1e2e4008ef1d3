/* The part of the code plan that is about rules: how the match of each one ends. */
#ifndef MYLEX_EMIT_RULES_H
#define MYLEX_EMIT_RULES_H

#include "mylex/automata/automata.h"

typedef enum {
    ENDING_MATCH,   /* make the token and run the action */
    ENDING_DISCARD, /* there is no action */
    ENDING_FINISH,  /* first there is trailing context to give back, or captures to find */
} Ending;

enum { SOME_NEWLINES = -1 };

typedef struct {
    int newlines; /* in each of its tokens, or SOME_NEWLINES */
    bool has_captures;
    bool returns_constant; /* and does nothing else, and no other action falls into it */
    Ending ending;
    bool is_stopped_at, is_matched; /* by a JUMP_STOP or a JUMP_MATCH */
} RulePlan;

/* By RuleId. The jumps are for plan.c to note. */
RulePlan *plan_rules(const Spec *spec, const Automata *automata, Arena *arena);

#endif
