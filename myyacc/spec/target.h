/* Whether myyacc can write the parser that is asked for. If it cannot, that is the one thing worth
 * saying, so this check comes before all others. */
#ifndef MYYACC_SPEC_TARGET_H
#define MYYACC_SPEC_TARGET_H

#include "myyacc/spec/options.h"

/* The version of bison whose behaviour myyacc has. */
#define BISON_VERSION "3.8.2"

typedef enum { TARGET_SUPPORTED, TARGET_REFUSED, TARGET_NEEDS_LATER_BISON } TargetVerdict;

/* Checks %require, %language and %skeleton, and reports the first that cannot be met. */
TargetVerdict check_target(const Options *options, const Spec *spec, Diagnostics *diagnostics);

/* Whether %language says C++. */
bool names_cxx(const Variables *variables);

/* Whether %require names this version, such as "3.2", or a later one. */
bool requires_at_least(const Variables *variables, const char *version);

#endif
