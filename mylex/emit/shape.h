/* Questions about the transitions of one state. */
#ifndef MYLEX_EMIT_SHAPE_H
#define MYLEX_EMIT_SHAPE_H

#include "mylex/automata/dfa.h"

/* Some byte that is not in the set leads on from it. */
bool leads_beyond(const Dfa *dfa, StateId state, const ByteSet *bytes);

/* The bytes on which it leads to itself. */
ByteSet loop_of(const Dfa *dfa, StateId state);

/* The state to which most of its transitions lead, if one has a majority, or else any of them. */
StateId usual_target(const Dfa *dfa, StateId state);
StateId usual_target_of_letters(const Dfa *dfa, StateId state);

#endif
