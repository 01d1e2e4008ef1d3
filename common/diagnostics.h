/* Messages to the user:
 *
 *     calc.y:7:14: error: symbol exprr is used but has no rules; did you mean expr?
 *         7 | sum: sum '+' exprr
 *           |              ^~~~~
 *
 * With NO_SPAN, the program's name stands for the place. A note belongs to the message before it,
 * and is dropped if that was.
 */
#ifndef COMMON_DIAGNOSTICS_H
#define COMMON_DIAGNOSTICS_H

#include "common/source.h"
#include "common/text.h"
#include "common/vector.h"

#include <stdio.h>

typedef enum { SEVERITY_IGNORED, SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

/* After so many errors the rest are counted but not shown: the input is likely of another kind. */
enum { MAX_ERRORS_SHOWN = 100 };

/* A message, with its notes, that waits to be shown. */
typedef struct {
    int offset; /* of its place in the file */
    int number; /* in the order of reporting */
    Text text;
} HeldMessage;

typedef struct {
    const char *program;
    FILE *stream; /* NULL only counts */
    bool color;
    bool hide_source_lines;
    bool hide_warnings;
    int error_count, warning_count;
    bool last_was_dropped;
    Arena *holding; /* not NULL while messages are held */
    VECTOR(HeldMessage) held;
} Diagnostics;

/* In colour if the stream is a terminal and NO_COLOR is not set. */
Diagnostics diagnostics_create(const char *program, FILE *stream);
bool stream_wants_color(FILE *stream);

void report_error(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void report_warning(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void report_note(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* For a caller that chooses the severity. A tag, such as "-Wother", follows in brackets. */
void report_tagged(Diagnostics *diagnostics, Severity severity, const char *tag, Span span,
                   const char *format, va_list arguments) PRINTF_LIKE(5, 0);

/* Checks run stage by stage, and a user reads from top to bottom. The messages between these two
 * calls are shown in the order of their places, after those with no place, and each only once. */
void hold_messages(Diagnostics *diagnostics);
void release_messages(Diagnostics *diagnostics);

static inline bool has_errors(const Diagnostics *diagnostics)
{
    return diagnostics->error_count > 0;
}

#endif
