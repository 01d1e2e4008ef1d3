/* Names that bison's or byacc's output happens to declare, and that grammars have come to use. A
 * parser gets those that its own code mentions, and for the others there is a warning. */
#ifndef MYYACC_EMIT_PRIVATE_NAMES_H
#define MYYACC_EMIT_PRIVATE_NAMES_H

#include "myyacc/grammar/grammar.h"
#include "myyacc/spec/warnings.h"

void warn_of_private_names(const Grammar *grammar, Warnings *warnings, Arena *arena);

#endif
