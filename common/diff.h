/* The lines in which two texts differ, after Myers (1986). A line ends after its LF. */
#ifndef COMMON_DIFF_H
#define COMMON_DIFF_H

#include "common/edit.h"

typedef struct {
    const char *bytes;
    int length;
} Bytes;

static inline Bytes bytes_of_text(const Text *text)
{
    return (Bytes){text->bytes, (int)text->length};
}

static inline Bytes bytes_of_source(const Source *source)
{
    return (Bytes){source->text, source->length};
}

/* The lines from `first` up to `end`, counted from 0. */
typedef struct {
    int first, end;
} LineRange;

/* Old lines that give way to new ones. One of the two ranges may be empty. */
typedef struct {
    LineRange old, new;
} Hunk;

typedef VECTOR(Bytes) LineList;

typedef struct {
    LineList old, new;
    VECTOR(Hunk) hunks;
} Diff;

Diff diff_lines(Bytes old, Bytes new, Arena *arena);

/* In the unified form that `patch` reads. Adds nothing if the texts are equal. */
void add_patch(Text *out, const char *path, const Diff *diff);

/* Small edits that turn one text into the other. */
EditList edits_between(const Source *old, const Source *new, Arena *arena);

#endif
