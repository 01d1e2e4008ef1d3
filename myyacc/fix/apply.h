/* Applies fixes to a text, one after another. Each is found and checked on the text that the last
 * one left. */
#ifndef MYYACC_FIX_APPLY_H
#define MYYACC_FIX_APPLY_H

#include "myyacc/fix/fixes.h"

/* What is known of a cause once its grammar is gone. */
typedef struct {
    const char *cause; /* its title */
    const char *lost;  /* a sentence that it loses, or NULL */
    bool has_fix;
    FixKind kind;
    const char *fix; /* its title; without a fix, the obstacle */
    const char *caveat;
    int searched; /* as in a Fix */
} Outcome;

typedef VECTOR(Outcome) OutcomeList;

typedef struct {
    const Source *source; /* afterwards */
    OutcomeList applied, remaining;
    ConflictCounts before, after;
    bool corrected_expectations;
} FixLog;

/* These return NULL in `source` if the grammar has no table. */

/* All the safe fixes and repairs, until none is left. */
FixLog apply_safe_fixes(const Source *source, const Options *options, Arena *arena);

/* The fix of one cause, counted from 0, if there is such a cause and it has one. */
FixLog apply_one_fix(const Source *source, const Options *options, int cause, Arena *arena);

/* Replaces old spellings, and does what else the warnings that are on offer for --update. */
const Source *update_spellings(const Source *source, const Options *options, WarningFlags flags,
                               Arena *arena);

#endif
