/* option, list and the other standard rules. */
#ifndef MYYACC_SHORTHAND_LIBRARY_H
#define MYYACC_SHORTHAND_LIBRARY_H

#include "myyacc/spec/spec.h"

const Spec *read_library(Arena *arena);

#endif
