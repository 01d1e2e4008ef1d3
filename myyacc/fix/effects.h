/* What a rewrite must know about the user's actions, as far as their text shows it. */
#ifndef MYYACC_FIX_EFFECTS_H
#define MYYACC_FIX_EFFECTS_H

#include "myyacc/grammar/grammar.h"

/* Whether it matters when the rule's action runs. It does not if the action is that of a standard
 * rule, or only sets $$ to a literal or to one of its values. */
bool has_effects(const Grammar *grammar, const Rule *rule);

/* By SymbolId: whether some rule with effects can be reduced within it. */
const bool *symbols_with_effects(const Grammar *grammar, Arena *arena);

/* Likewise for a rule that reads the stack below itself, as with $0. */
const bool *symbols_that_look_back(const Grammar *grammar, Arena *arena);

/* A word in the code that forbids to run it later, or to copy it; or NULL. */
const char *bar_to_delaying(Span code);
const char *bar_to_copying(Span code);

/* Whether the first thing that the block does is `$$ =`. */
bool starts_by_setting_result(Span code);

#endif
