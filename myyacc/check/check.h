/* The stages from a Spec to a Grammar, with every check that goes with them. The command line and
 * the language server both take this way, and so say the same of a file. */
#ifndef MYYACC_CHECK_CHECK_H
#define MYYACC_CHECK_CHECK_H

#include "myyacc/grammar/grammar.h"
#include "myyacc/spec/target.h"

typedef struct {
    TargetVerdict target;
    const Grammar *grammar; /* NULL if there are errors */
} Checked;

/* Habits from other notations are looked for only in a Spec that was read as a .y file. */
Checked check_spec(const Spec *spec, bool is_yacc, const Options *options, Warnings *warnings,
                   Arena *arena);

#endif
