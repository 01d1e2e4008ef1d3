/* The text of an input file, and places in it.
 *
 * The ways in which editors save a file are undone here, once: a byte-order mark is dropped,
 * UTF-16 becomes UTF-8, CRLF and CR become LF, and the last line gets its LF. Other bytes stay as
 * they are, so Latin-1 and UTF-8 both pass through.
 */
#ifndef COMMON_SOURCE_H
#define COMMON_SOURCE_H

#include "common/arena.h"

#include <stdbool.h>

/* Offsets are ints, with room to spare. */
enum { SOURCE_MAX_LENGTH = 1 << 30 };

enum { TAB_WIDTH = 8 };

typedef struct {
    const char *path; /* as the user gave it; "<stdin>" for standard input */
    const char *text; /* may hold NULs, and is followed by two */
    int length;
    const int *line_starts; /* the offset of each line, and then `length` */
    int line_count;
    int line_shift; /* what a #line directive adds to the numbers that users see */
    bool is_renumbered;
} Source;

/* The bytes from `begin` up to `end`. A zeroed span, with no source, is no place at all:
 * something from the command line, say. */
typedef struct {
    const Source *source;
    int begin, end;
} Span;

/* Both count from 1; columns count characters. */
typedef struct {
    int line, column;
} Position;

#define NO_SPAN ((Span){0})

/* Reads a file, or standard input if the path is NULL or "-". On failure returns NULL, and sets
 * `*problem` to a sentence that gives the path and the cause. */
const Source *source_read(const char *path, Arena *arena, const char **problem);
const Source *source_from_bytes(const char *path, const char *bytes, size_t length, Arena *arena);
const Source *source_from_string(const char *path, const char *string, Arena *arena);

/* The same text after a #line directive: the line at `offset` has that number and that path. */
const Source *source_renumbered(const Source *source, int offset, int line, const char *path,
                                Arena *arena);

Position source_position(const Source *source, int offset);
/* The line that holds the offset, without its LF. */
Span source_line_around(const Source *source, int offset);
/* The columns of blanks that start that line. */
int source_indentation(const Source *source, int offset);

/* A place for a message about no line in particular. It has no text. */
static inline Span whole_file(const Source *source)
{
    return (Span){source, -1, -1};
}

static inline bool span_has_text(Span span)
{
    return span.source && span.begin >= 0;
}

static inline const char *span_bytes(Span span)
{
    return span_has_text(span) ? span.source->text + span.begin : "";
}

static inline int span_length(Span span)
{
    return span.end - span.begin;
}

/* Whether it has text in that file, under whatever name a #line directive has given it. */
static inline bool span_is_in(Span span, const Source *source)
{
    return span_has_text(span) && span.source->text == source->text;
}

/* From the start of one span to the end of another. It is only the first if the other lies in
 * another file or before it, as it may when a reader has gone back to recover from an error. */
static inline Span span_join(Span first, Span last)
{
    const bool in_one_file = first.source && last.source && first.source->text == last.source->text;
    return in_one_file && last.end >= first.begin ? (Span){first.source, first.begin, last.end}
                                                  : first;
}

/* Whether the offset is inside the span or at either end of it, as a cursor may be. */
static inline bool span_touches(Span span, int offset)
{
    return span_has_text(span) && span.begin <= offset && offset <= span.end;
}

int span_line(Span span);
bool span_is(Span span, const char *string);
/* The list ends with NULL. */
bool span_is_any(Span span, const char *const *strings);
char *span_string(Span span, Arena *arena);

#endif
