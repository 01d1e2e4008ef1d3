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

typedef struct {
    const char *path; /* as the user gave it; "<stdin>" for standard input */
    const char *text; /* may hold NULs, and is followed by two */
    int length;
    const int *line_starts; /* the offset of each line, and then `length` */
    int line_count;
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

int source_line_at(const Source *source, int offset);
Position source_position(const Source *source, int offset);
/* The line of that number, without its LF. */
Span source_line(const Source *source, int line);

static inline const char *span_bytes(Span span)
{
    return span.source ? span.source->text + span.begin : "";
}

static inline int span_length(Span span)
{
    return span.end - span.begin;
}

/* From the start of one span to the end of another. */
static inline Span span_join(Span first, Span last)
{
    return first.source == last.source ? (Span){first.source, first.begin, last.end} : first;
}

int span_line(Span span);
bool span_is(Span span, const char *string);
char *span_string(Span span, Arena *arena);

#endif
