/* Every option of mylex. A row serves the command line, %option and --help alike. */
#ifndef MYLEX_SPEC_OPTION_TABLE_H
#define MYLEX_SPEC_OPTION_TABLE_H

#include "mylex/spec/options.h"

typedef enum {
    HEADING, /* in --help */

    /* These are switches: `no` before the name turns them the other way. */
    SETS,         /* a bool */
    CLEARS,       /* a bool */
    SETS_SETTING, /* a Setting */
    CLEARS_SETTING,
    FULL_TABLES,
    NO_EFFECT, /* it asks for what is always so, or tunes what only flex has */

    /* These take a value. */
    STRING,
    PREFIX,
    LIMIT,
    BACKEND,
    COMPRESSION,
    MACRO,
    MAPPING,

    /* These are for the command line only. */
    TASK,
    FORMAT,
    QUESTION, /* sets a string if it takes a value, and else a bool */

    REFUSED /* `help` says why */
} OptionKind;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in the order that rows read best */
typedef struct {
    char letter; /* or 0 */
    const char *name;
    OptionKind kind;
    size_t target; /* an offset in Options or in Questions, or a Task */
    const char *value_name;
    const char *help;      /* NULL keeps it out of --help; "no:" first shows the negated name */
    int most;              /* of a LIMIT */
    bool is_declared_only; /* on the command line it would make an abbreviation ambiguous */
} Option;

extern const Option option_table[];
extern const int option_count;

#endif
