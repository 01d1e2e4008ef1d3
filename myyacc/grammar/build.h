/* From a Spec to a Grammar. */
#ifndef MYYACC_GRAMMAR_BUILD_H
#define MYYACC_GRAMMAR_BUILD_H

#include "myyacc/grammar/grammar.h"
#include "myyacc/spec/spec.h"

/* Reports all that is wrong with the symbols and the rules. Returns NULL if there are errors, from
 * this stage or an earlier one. The grammar gets its own copy of the settings. */
const Grammar *build_grammar(const Spec *spec, const Settings *settings, Warnings *warnings,
                             Arena *arena);

#endif
