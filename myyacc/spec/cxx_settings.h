/* The settings of a parser that is a C++ class. */
#ifndef MYYACC_SPEC_CXX_SETTINGS_H
#define MYYACC_SPEC_CXX_SETTINGS_H

#include "myyacc/spec/settings.h"
#include "myyacc/spec/variables.h"

/* Reports a namespace that cannot be opened. */
CxxSettings settle_cxx(const Variables *variables, const char *name_prefix,
                       Diagnostics *diagnostics, Arena *arena);

/* Reports each variable that the parser's language does not have. */
void check_language(const Settings *settings, const Variables *variables, Diagnostics *diagnostics);

#endif
