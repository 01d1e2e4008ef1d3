/* Changes to the text of a file, as a fix proposes them. */
#ifndef COMMON_EDIT_H
#define COMMON_EDIT_H

#include "common/source.h"
#include "common/text.h"
#include "common/vector.h"

/* An empty span inserts, and an empty text deletes. Lines end in LF, as in a Source. */
typedef struct {
    Span span;
    const char *text;
} TextEdit;

/* Edits of one file that do not overlap, in any order. Those that insert at one place do so in the
 * order of the list. */
typedef VECTOR(TextEdit) EditList;

/* A copy in the order of the file, with texts of its own. */
EditList edits_in_order(EditList edits, Arena *arena);
/* The file's text after the edits. */
Text edits_apply(const Source *source, EditList edits, Arena *arena);

#endif
