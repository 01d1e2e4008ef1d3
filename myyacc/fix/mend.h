/* --apply-fixes, --update and --diff: changes the grammar's file, and says what was done. */
#ifndef MYYACC_FIX_MEND_H
#define MYYACC_FIX_MEND_H

#include "myyacc/spec/options.h"

typedef struct {
    bool updates_spellings;
    bool applies_fixes;
    int cause; /* the only one to fix, counted from 1, or 0 */
    bool prints_patch;
} Mending;

static inline bool has_mending(const Mending *mending)
{
    return mending->updates_spellings || mending->applies_fixes;
}

/* The caller has read the grammar, and found no errors. */
void mend_file(const Mending *mending, const char *path, const Options *options, Warnings *warnings,
               Arena *arena);

#endif
