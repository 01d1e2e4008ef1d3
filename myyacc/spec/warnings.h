/* Warnings under bison's -W categories. */
#ifndef MYYACC_SPEC_WARNINGS_H
#define MYYACC_SPEC_WARNINGS_H

#include <stdbool.h>

#include "common/diagnostics.h"
#include "common/source.h"

typedef enum {
    WARN_CONFLICTS_SR,
    WARN_CONFLICTS_RR,
    WARN_COUNTEREXAMPLES,
    WARN_DANGLING_ALIAS,
    WARN_DEPRECATED,
    WARN_EMPTY_RULE,
    WARN_MIDRULE_VALUES,
    WARN_PRECEDENCE,
    WARN_YACC,
    WARN_OTHER,
    WARN_LINT, /* checks that bison lacks: only --lint turns them on */
    WARN_CATEGORY_COUNT
} WarningCategory;

/* Sets of categories, one bit each. */
typedef struct {
    unsigned enabled;
    unsigned silenced;  /* turned off in so many words, and so not to be turned on by the grammar */
    unsigned fatal;     /* -Werror=CATEGORY */
    unsigned not_fatal; /* -Wno-error=CATEGORY */
    bool all_fatal;     /* -Werror */
} WarningFlags;

typedef struct {
    Diagnostics *diagnostics; /* for errors and notes too */
    WarningFlags flags;
    int fatal_count; /* of the warnings that -Werror made errors */
} Warnings;

WarningFlags default_warning_flags(void);

/* Applies one word of a -W option: "all", "no-other", "error=yacc". */
void set_warning_flag(Warnings *warnings, const char *word, Arena *arena);
void enable_warning_unless_silenced(Warnings *warnings, WarningCategory category);

bool warning_enabled(const Warnings *warnings, WarningCategory category);

/* Reports a warning, or under -Werror an error, with "[-Wcategory]" after it. Returns false if the
 * category is off, so that the caller can leave out its notes. */
bool warn(Warnings *warnings, WarningCategory category, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Whether there are errors that stop the work. Under -Werror it goes on, so that every warning is
 * shown, and only the parser is not written. */
static inline bool has_faults(const Warnings *warnings)
{
    return warnings->diagnostics->error_count > warnings->fatal_count;
}

#endif
