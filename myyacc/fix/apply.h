/* Applies fixes to a text, one after another. Each is found and checked on the text that the last
 * one left. */
#ifndef MYYACC_FIX_APPLY_H
#define MYYACC_FIX_APPLY_H

#include "myyacc/fix/fixes.h"

/* What the user is told of one cause. It outlives the grammar and the table that it came from. */
typedef struct {
    const char *cause; /* its title */
    const char *lost;  /* a sentence that it loses, or NULL */
    bool has_fix;
    FixKind kind;
    const char *fix; /* its title; without a fix, the obstacle */
    const char *caveat;
    int searched; /* as in a Fix */
} CauseSummary;

typedef VECTOR(CauseSummary) CauseSummaries;

typedef struct {
    const Source *source; /* afterwards; NULL if the grammar has no table */
    CauseSummaries applied, remaining;
    ConflictCounts before, after;
    bool corrected_expectations;
} FixLog;

/* All the safe fixes and repairs, until none is left. */
FixLog apply_safe_fixes(const Source *source, const Options *options, Arena *arena);

/* The fix of one cause, counted from 0, if there is such a cause and it has one. */
FixLog apply_one_fix(const Source *source, const Options *options, int cause, Arena *arena);

#endif
