/* A change to the grammar's text that removes the conflicts of one cause. myyacc/fix/ makes them,
 * and has applied each and compared the two parsers in every state. */
#ifndef MYYACC_EXPLAIN_FIX_H
#define MYYACC_EXPLAIN_FIX_H

#include "common/edit.h"
#include "myyacc/lr/table.h"

typedef enum {
    /* Each sentence that was accepted is accepted with the same actions in the same order, and no
     * conflict that loses input goes silent. */
    FIX_SAFE,
    FIX_REPAIR, /* safe, and the lost sentences are accepted */
    FIX_CHOICE  /* some sentences get another tree */
} FixKind;

/* A sentence whose tree a choice changes. */
typedef struct {
    IntVector tokens;
    const char *before, *after; /* in words, with brackets where the trees differ */
} TreeChange;

typedef struct {
    FixKind kind;
    const char *title;   /* "write opt out in s" */
    EditList edits;      /* of the grammar's source, %expect included */
    ConflictCounts left; /* in the whole grammar, afterwards */
    TreeChange change;   /* of a choice */
    const char *caveat;  /* sentences that the user should read first, or NULL */
    /* Of the conflicts that it settles, none loses a sentence of up to so many tokens. */
    int searched;
} Fix;

/* "safe", "a repair" or "a choice" */
static inline const char *fix_kind_name(FixKind kind)
{
    return kind == FIX_SAFE ? "safe" : kind == FIX_REPAIR ? "a repair" : "a choice";
}

#endif
