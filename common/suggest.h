/* What the user probably meant: a name that is spelt nearly so, or a plain character.
 *
 *     Suggestion suggestion = suggestion_for(unknown);
 *     for (each known name)
 *         suggestion_consider(&suggestion, name);
 *     report_error(diagnostics, span, "unknown option %s%s", unknown,
 *                  did_you_mean(&suggestion, arena));
 *     offer_suggestion(diagnostics, &suggestion);
 */
#ifndef COMMON_SUGGEST_H
#define COMMON_SUGGEST_H

#include "common/diagnostics.h"

typedef struct {
    const char *written;
    const char *best; /* NULL while no candidate is near enough; the first wins a tie */
    int distance;     /* what a better candidate must stay below */
} Suggestion;

Suggestion suggestion_for(const char *written);
void suggestion_consider(Suggestion *suggestion, const char *candidate);
/* "; did you mean 'name'?", or "". */
const char *did_you_mean(const Suggestion *suggestion, Arena *arena);
/* Makes it a fix of the last message, in whose span the written word must be. */
void offer_suggestion(Diagnostics *diagnostics, const Suggestion *suggestion);

typedef struct {
    Span span;               /* the whole character */
    const char *description; /* "character '@'", "curly quote (U+201C)", "byte 0xE9" */
    const char *advice;      /* "; write \" instead" for a character that typesetting made, or "" */
} StrayCharacter;

/* Describes the character at the start of a span, for "unexpected %s%s". */
StrayCharacter stray_character(Span at, Arena *arena);

#endif
