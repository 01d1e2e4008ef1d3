/* A shortest text that leads to each state of a minimal DFA, by which people can tell the states.
 */
#ifndef MYLEX_AUTOMATA_SHORTEST_H
#define MYLEX_AUTOMATA_SHORTEST_H

#include "common/text.h"
#include "mylex/automata/dfa.h"

/* The last step of a state's text. A start state has none. */
typedef struct {
    StateId from;
    int byte;
    bool is_start;
} LastStep;

/* By StateId. */
const LastStep *find_last_steps(const Dfa *dfa, Arena *arena);

/* In quotes. Of a long text it gives the end. */
void spell_shortest_text(Text *out, const LastStep *steps, StateId state, bool hex);

#endif
