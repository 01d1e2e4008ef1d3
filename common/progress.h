/* A line on standard error that counts long work, if that is a terminal. Work that takes less
 * than a second shows nothing. */
#ifndef COMMON_PROGRESS_H
#define COMMON_PROGRESS_H

#include "common/diagnostics.h"

typedef struct {
    FILE *terminal;    /* NULL shows nothing */
    const char *label; /* what is counted, as in "building the DFA: states" */
    unsigned calls;
    double next_time;
    bool is_shown;
} Progress;

/* The diagnostics may be NULL. */
Progress progress_start(const Diagnostics *diagnostics, const char *label);
/* Cheap enough to call for every state. */
void progress_update(Progress *progress, long count);
/* Erases the line. Call it before any message. */
void progress_finish(Progress *progress);

#endif
