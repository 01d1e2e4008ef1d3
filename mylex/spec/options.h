/* What the command line and the %option lines ask for. */
#ifndef MYLEX_SPEC_OPTIONS_H
#define MYLEX_SPEC_OPTIONS_H

#include "common/prefix_map.h"

#include <stdbool.h>

/* For an option whose default depends on other options, or on the actions. */
typedef enum { SETTING_UNSET, SETTING_ON, SETTING_OFF } Setting;

typedef enum { BACKEND_AUTO, BACKEND_CODE, BACKEND_TABLES } Backend;

/* The functions that `%option noNAME` leaves out of a scanner. */
typedef enum {
    FUNCTION_INPUT,
    FUNCTION_UNPUT,
    FUNCTION_PUSH_STATE,
    FUNCTION_POP_STATE,
    FUNCTION_TOP_STATE,
    FUNCTION_SCAN_BUFFER,
    FUNCTION_SCAN_BYTES,
    FUNCTION_SCAN_STRING,
    FUNCTION_ALLOC,
    FUNCTION_REALLOC,
    FUNCTION_FREE,
    FUNCTION_GET_EXTRA,
    FUNCTION_SET_EXTRA,
    FUNCTION_GET_LENG,
    FUNCTION_GET_TEXT,
    FUNCTION_GET_LINENO,
    FUNCTION_SET_LINENO,
    FUNCTION_GET_COLUMN,
    FUNCTION_SET_COLUMN,
    FUNCTION_GET_IN,
    FUNCTION_SET_IN,
    FUNCTION_GET_OUT,
    FUNCTION_SET_OUT,
    FUNCTION_GET_LVAL,
    FUNCTION_SET_LVAL,
    FUNCTION_GET_LLOC,
    FUNCTION_SET_LLOC,
    FUNCTION_GET_DEBUG,
    FUNCTION_SET_DEBUG,
    FUNCTION_COUNT
} Function;

/* Past a limit, a specification is refused with the name of the option that raises it. */
typedef struct {
    int states;    /* of the DFA, before minimisation */
    int nfa;       /* nodes of the NFA, which counted repeats multiply */
    int expansion; /* bytes that definitions expand to, in all */
    int nesting;   /* depth of a pattern */
} Limits;

/* After options_settle, each implication holds (main gives no yywrap, lex-compat gives array and
 * yylineno, bison-locations gives bison-bridge, parser gives a header, reentrant and both kinds of
 * locations) and `outfile` is not NULL. */
typedef struct {
    /* Files. */
    const char *outfile;     /* also the name in #line directives; "<stdout>" by default with -t */
    const char *header_file; /* or NULL */
    const char *backup_file;
    bool to_stdout;
    bool header_is_implied; /* by %option parser */
    PrefixMap prefix_map;

    /* Patterns. */
    bool caseless;
    bool unicode;
    bool posix_compat;
    bool lex_compat;
    bool seven_bit; /* patterns may not name bytes above 127; the scanner still reads them */

    /* The scanner's interface. */
    const char *prefix;        /* "yy" by default */
    const char *extra_type;    /* or NULL */
    const char *parser_header; /* of the parser that it is paired with, or NULL */
    Span parser_span;          /* of the %option that named it, if one did */
    const char *yyclass;       /* the subclass whose yylex it is, or NULL */
    bool cxx;                  /* a yyFlexLexer */
    Span class_span;           /* of the last %option that named either of those two, if any did */
    bool reentrant;
    bool bison_bridge;
    bool bison_locations;
    bool array;
    bool stack;
    bool main;
    bool yywrap;
    bool names_yywrap; /* if not, a paired scanner has none */
    bool yylineno;
    bool locations;
    bool omit[FUNCTION_COUNT];

    /* The scanner's behaviour. */
    bool default_rule; /* if not, unmatched text is the fatal error "flex scanner jammed" */
    bool debug;
    bool stdinit;
    bool use_read;       /* read(2) in place of stdio */
    Setting interactive; /* a class waits for no more input than it needs, unless this is off */
    bool always_interactive;
    bool never_interactive;
    Setting reject; /* if unset, the code decides Spec.uses_reject */
    Setting yymore; /* likewise */

    /* The generated code. */
    Backend backend;
    bool full_tables; /* -Cf, -CF, -f, -F: the user prefers speed to size */
    bool shared_runtime;
    bool line_directives;
    bool unistd;
    StringVector macros; /* of -D: "NAME" or "NAME=VALUE" */

    /* Reports. */
    bool warn;
    bool lint;
    bool verbose;
    bool backup;
    bool perf_report;
    bool trace;
    bool hex;

    Limits limits;
} Options;

typedef enum { TASK_GENERATE, TASK_SERVE, TASK_HELP, TASK_VERSION, TASK_PRINT_COMPAT_DIR } Task;

/* For the workbench, which answers them in place of generating. */
typedef struct {
    const char *regex;     /* or NULL */
    const char *automaton; /* likewise: the path of its file */
    const char *compare;   /* likewise: the second pattern */
    bool textbook;
    bool graph;
    bool interpret;
} Questions;

typedef struct {
    Task task;
    Options options;
    StringVector files;
    Questions questions;
    bool wants_sarif;
} Invocation;

Options options_default(void);
/* Once all the options have been read. */
void options_settle(Options *options, Arena *arena);

#endif
