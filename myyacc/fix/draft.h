/* Edits to a grammar's text while they are being made. Offsets are those of the unedited text. */
#ifndef MYYACC_FIX_DRAFT_H
#define MYYACC_FIX_DRAFT_H

#include "myyacc/fix/revision.h"

typedef struct {
    const Revision *revision;
    EditList edits;
    Arena *arena;
} Draft;

void replace_text(Draft *draft, int begin, int end, const char *text);
void insert_text(Draft *draft, int offset, const char *text);
/* Takes the whole lines if nothing else is on them, and otherwise the blanks before it. */
void delete_text(Draft *draft, int begin, int end);
/* `lines` has no final newline. They go after the line that holds `offset`, or before `offset`. */
void insert_lines_after(Draft *draft, int offset, const char *lines);
void insert_lines_before(Draft *draft, int offset, const char *lines);
/* Just before the first %%. */
void add_declarations(Draft *draft, const char *lines);

/* That part of the text with the edits applied. They must all lie within it. */
const char *edited_text(const Draft *draft, int begin, int end);

/* The offset of the first %%. */
int start_of_rules(const Revision *revision);

/* Passes over blanks, semicolons and comments, up to the next newline. */
int end_of_line_after(const Source *source, int offset);

/* Passes backwards over spaces and tabs. */
int skip_blanks_back(const Source *source, int offset);

static inline Span rest_of(const Source *source, int offset)
{
    return (Span){source, offset, source->length};
}

#endif
