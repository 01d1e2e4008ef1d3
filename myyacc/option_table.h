/* The options of myyacc, as rows that also yield --help. command.c gives them their effects. */
#ifndef MYYACC_OPTION_TABLE_H
#define MYYACC_OPTION_TABLE_H

#include "common/command_line.h"
#include "myyacc/spec/variables.h"

/* An option that stands for a directive has that directive's Variable as its id. */
enum {
    OPTION_HELP = VARIABLE_COUNT,
    OPTION_VERSION,
    OPTION_COMPAT_FOLDER,
    OPTION_DATA_FOLDER,
    OPTION_FEATURE,
    OPTION_WARNINGS,
    OPTION_LINT,
    OPTION_COLOR,
    OPTION_FORMAT,
    OPTION_SERVE,
    OPTION_DEFINE,
    OPTION_FORCE_DEFINE,
    OPTION_SHARED_RUNTIME,
    OPTION_FIXED_OUTPUT,
    OPTION_HEADER,
    OPTION_REPORT,
    OPTION_REPORT_FILE,
    OPTION_GRAPH,
    OPTION_GRAPH_STATE,
    OPTION_GRAPH_CONFLICT,
    OPTION_GRAPH_RADIUS,
    OPTION_HTML,
    OPTION_PREFIX_MAP,
    OPTION_APPLY_FIXES,
    OPTION_UPDATE,
    OPTION_DIFF,
    OPTION_ANALYZE,
    OPTION_LOOKAHEAD,
    OPTION_TABLE,
    OPTION_ITEMS,
    OPTION_TRANSFORM,
    OPTION_DESCENT,
    OPTION_INTERPRET,
    OPTION_STEPS,
    OPTION_ALL_PARSES,
    OPTION_MAX_STATES,
    OPTION_MAX_EXPANSIONS,
    OPTION_MAX_NESTING,
    OPTION_MAX_TOKEN_CODE,
    OPTION_MAX_REPORT_SIZE,
    OPTION_MAX_NODES,
    OPTION_SEARCH_STEPS,
    OPTION_TRACE,
    OPTION_BYACC,
    OPTION_SEPARATE_TABLES,
    OPTION_EXTERNS,
    OPTION_NO_STRING_MACROS,
    OPTION_ALWAYS_SO,
    OPTION_REFUSED /* its value_name says what it would do */
};

typedef struct {
    const OptionRow *rows;
    int count;
} OptionTable;

extern const OptionTable general_options;
extern const OptionTable byacc_options; /* as byacc, these come before the others */

#endif
