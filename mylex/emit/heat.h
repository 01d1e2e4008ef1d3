/* Chooses the states that are worth writing as code.
 *
 * Nothing is known of the input, so every printable byte that a state can take is thought equally
 * likely. The states are taken in order of the chance of their likeliest path, until the code would
 * be slow to compile. States that a lexicon stands in for lie on no path.
 */
#ifndef MYLEX_EMIT_HEAT_H
#define MYLEX_EMIT_HEAT_H

#include "mylex/emit/lexicon.h"

typedef int32_t LexiconId;

enum { NO_LEXICON = -1 };

typedef struct {
    bool *is_hot; /* by StateId */
    VECTOR(Lexicon) lexicons;
    LexiconId *lexicon_of; /* by StateId: only a hot start state that is never entered has one */
} HotStates;

HotStates find_hot_states(const Dfa *dfa, const Spec *spec, Arena *arena);

#endif
