/* What each action does to the course of scanning, as far as its text shows.
 *
 * A change of start condition is plain if it names a condition and is a statement that always runs:
 * inside no `if`, loop or `#if`, and after no jump. Any other, and whatever moves the input, is an
 * obstacle, which --interpret cannot follow; so is a macro or a function of the specification
 * that holds one.
 */
#ifndef MYLEX_WORKBENCH_EFFECTS_H
#define MYLEX_WORKBENCH_EFFECTS_H

#include "mylex/spec/spec.h"

typedef enum { CHANGE_BEGIN, CHANGE_PUSH, CHANGE_POP } ChangeKind;

typedef struct {
    ChangeKind kind;
    ConditionId condition; /* unless it pops */
} Change;

typedef struct {
    VECTOR(Change) changes; /* the plain ones, in order */
    const char *obstacle;   /* the first, as in "yyless" or "a conditional BEGIN", or NULL */
} Effects;

/* By ActionId. */
const Effects *effects_of_actions(const Spec *spec, Arena *arena);

#endif
