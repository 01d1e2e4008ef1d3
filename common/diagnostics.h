/* Where the stages report to. A message is shown on a terminal at once, or kept as data for another
 * view. A note or a fix belongs to the message before it, and is dropped if that was. */
#ifndef COMMON_DIAGNOSTICS_H
#define COMMON_DIAGNOSTICS_H

#include "common/message.h"

#include <stdio.h>

/* After so many errors the rest are counted but not shown: the input is likely of another kind. */
enum { MAX_ERRORS_SHOWN = 100 };
#define TOO_MANY_ERRORS "too many errors; the rest are not shown"

typedef struct {
    const char *program;
    FILE *stream; /* NULL shows nothing */
    bool color;
    bool hide_source_lines;
    bool shows_fixits;
    bool hide_warnings;
    int error_count, warning_count;
    bool last_was_dropped;
    Arena *keeping; /* holds `messages`; NULL if each message is shown at once */
    MessageList messages;
    int first_held; /* the number of them at hold_messages */
} Diagnostics;

/* In colour if the stream is a terminal and NO_COLOR is not set. */
Diagnostics diagnostics_create(const char *program, FILE *stream);
bool stream_wants_color(FILE *stream);
/* Keeps the messages in `messages`. Their sources must last as long as they do. */
Diagnostics diagnostics_keeping(const char *program, Arena *arena);

void report_error(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void report_warning(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void report_note(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* For a caller that chooses the severity. A tag, such as "-Wother", follows in brackets. */
void report_tagged(Diagnostics *diagnostics, Severity severity, const char *tag, Span span,
                   const char *format, va_list arguments) PRINTF_LIKE(5, 0);

/* These copy their arguments. A terminal does not show fixes, so the message should say as much. */
void offer_fix(Diagnostics *diagnostics, const char *title, EditList edits);
void offer_replacement(Diagnostics *diagnostics, Span span, const char *text);

/* The message reported last, or NULL if it was not kept. */
Message *last_message(const Diagnostics *diagnostics);

/* Checks run stage by stage, and a user reads from top to bottom. The messages between these two
 * calls are shown in the order of their places, after those with no place, and each only once. */
void hold_messages(Diagnostics *diagnostics);
void release_messages(Diagnostics *diagnostics);
/* Called between those two: keeps the held messages and all later ones, and shows none. */
void keep_held_messages(Diagnostics *diagnostics);
/* Frees what that has kept. */
void discard_messages(Diagnostics *diagnostics);

static inline bool has_errors(const Diagnostics *diagnostics)
{
    return diagnostics->error_count > 0;
}

#endif
