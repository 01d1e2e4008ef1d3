/* One text of a grammar, with all that the stages make of it. */
#ifndef MYYACC_FIX_REVISION_H
#define MYYACC_FIX_REVISION_H

#include "common/edit.h"
#include "myyacc/lr/table.h"
#include "myyacc/spec/options.h"

typedef struct {
    const Source *source;
    const Options *options;
    const Spec *spec;
    const Grammar *grammar;  /* NULL if the text has errors */
    const ParseTable *table; /* or NULL */
    int warning_count;       /* from the stages before the table */
} Revision;

/* These stop before the table. The second reports nothing. */
Revision read_revision_aloud(const Source *source, const Options *options, Warnings *warnings,
                             Arena *arena);
Revision read_revision(const Source *source, const Options *options, Arena *arena);

const Source *edited_source(const Source *source, EditList edits, Arena *arena);
Revision revise(const Revision *revision, EditList edits, Arena *arena);

/* Builds the table, and tells whether it could: the text may have errors, or too many states. */
bool add_table(Revision *revision, int max_states, Arena *arena);

/* For what is to outlive a revision's arena. NULL stays NULL. */
static inline const char *copy_of(const char *string, Arena *arena)
{
    return string ? arena_copy_string(arena, string) : NULL;
}

#endif
