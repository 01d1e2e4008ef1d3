/* --update: applies the fixes that warnings offer for old spellings, and for a missing %empty. */
#ifndef MYYACC_FIX_SPELLINGS_H
#define MYYACC_FIX_SPELLINGS_H

#include "myyacc/spec/options.h"

const Source *update_spellings(const Source *source, const Options *options, WarningFlags flags,
                               Arena *arena);

#endif
