/* Standard input and output, for a run that answers its input as it comes.
 *
 * What was added to `out` is written before any wait for input, so a person at a terminal gets
 * each answer at once, and a file is still served in large pieces. A failure is reported once;
 * after it the input seems to have ended.
 */
#ifndef COMMON_CONSOLE_H
#define COMMON_CONSOLE_H

#include "common/diagnostics.h"
#include "common/text.h"

enum { END_OF_INPUT = -1 };

typedef struct {
    Text out;
    Text in;      /* the bytes that have been read */
    size_t taken; /* how many of them are done with */
    bool has_ended;
    bool has_failed;
    Diagnostics *diagnostics;
} Console;

Console console_create(Diagnostics *diagnostics, Arena *arena);

/* Writes `out` and empties it. Returns false if this or anything before it failed. */
bool console_flush(Console *console);
/* The same, but it leaves a short text for later. */
bool console_flush_if_full(Console *console);

/* The byte at that offset from the first one not taken, or END_OF_INPUT. */
int console_peek(Console *console, size_t offset);

/* The bytes that are not taken, as far as they have been peeked at. The next peek may move them. */
static inline const char *console_bytes(const Console *console)
{
    return console->in.bytes + console->taken;
}

static inline void console_take(Console *console, size_t count)
{
    console->taken += count;
}

#endif
