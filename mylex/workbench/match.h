/* Finds the next token as a generated scanner does, by walking the same automata. */
#ifndef MYLEX_WORKBENCH_MATCH_H
#define MYLEX_WORKBENCH_MATCH_H

#include "common/console.h"
#include "mylex/automata/automata.h"

typedef struct {
    RuleId rule;
    size_t length; /* without the trailing context, so it may be 0 */
} Match;

/* The input must not be at its end. Takes none of it, and waits for no more than it needs. */
Match longest_match(Console *console, StateId start, const Automata *automata, bool unicode);

#endif
