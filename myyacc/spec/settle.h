/* Works out the Settings that follow from the command line and the file. */
#ifndef MYYACC_SPEC_SETTLE_H
#define MYYACC_SPEC_SETTLE_H

#include "myyacc/spec/options.h"

/* The words that may follow %code. */
StringVector code_qualifiers(Arena *arena);

/* Reports the settings that are invalid, unsupported, or at odds with each other. */
Settings settle_settings(const Options *options, const Spec *spec, Warnings *warnings,
                         Arena *arena);

#endif
