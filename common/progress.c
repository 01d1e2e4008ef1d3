#include "common/progress.h"

#include <time.h>
#include <unistd.h>

#define QUIET_SECONDS 1.0
#define SECONDS_BETWEEN_UPDATES 0.2
#define ERASE_LINE "\r\033[K"

enum { CALLS_PER_CLOCK_READING = 64 };

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

Progress progress_start(const Diagnostics *diagnostics, const char *label)
{
    if (!diagnostics || !diagnostics->stream || !isatty(fileno(diagnostics->stream)))
        return (Progress){0};
    return (Progress){diagnostics->stream, label, .next_time = now() + QUIET_SECONDS};
}

void progress_update(Progress *progress, long count)
{
    if (!progress->terminal || ++progress->calls % CALLS_PER_CLOCK_READING != 0 ||
        now() < progress->next_time)
        return;
    fprintf(progress->terminal, ERASE_LINE "%s: %ld", progress->label, count);
    fflush(progress->terminal);
    progress->next_time = now() + SECONDS_BETWEEN_UPDATES;
    progress->is_shown = true;
}

void progress_finish(Progress *progress)
{
    if (progress->is_shown)
        fputs(ERASE_LINE, progress->terminal);
    progress->is_shown = false;
}
