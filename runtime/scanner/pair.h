/* A scanner that is paired with a parser, by %option parser. The parser's header has said what a
 * token, a value and a location are, in the macros that YYL_PAIR names. */
#if defined YY_DECL || defined YY_INPUT
#error "%option parser declares yylex and reads the input itself: remove YY_DECL and YY_INPUT"
#endif

#include <stdarg.h>

#include "escape.h"

/* C89 has no snprintf, and so its headers hide the one that the library has. */
#ifdef __GNUC__
#define YYL_PRINT __builtin_snprintf
#define YYL_PRINT_LIST __builtin_vsnprintf
#define YYL_FORMATS(pattern, first) __attribute__((__format__(__printf__, pattern, first)))
#else
#define YYL_PRINT snprintf
#define YYL_PRINT_LIST vsnprintf
#define YYL_FORMATS(pattern, first)
#endif

/* The values of yyget_status. */
#define YYL_HAS_ERRORS 1
#define YYL_HAS_FAILED 2

struct yyl_place {
    size_t yyl_offset;
    int yyl_line, yyl_column;
};

/* An input with a name. Messages take their lines from here and not from the buffer, which holds
 * little, and which actions write to. */
struct yyl_source {
    const char *yyl_name;
    FILE *yyl_file;            /* or NULL, if all of the text is in memory */
    long yyl_origin;           /* where in the file the text starts, or -1 if it cannot seek */
    const char *yyl_text;      /* the part that is in memory... */
    size_t yyl_first, yyl_end; /* ...and its offsets */
    size_t yyl_given;          /* how much the buffer has had */
    char *yyl_storage;         /* for yyl_text, unless that is the caller's */
    size_t yyl_storage_max;
    int yyl_has_ended;
    int yyl_is_renumbered;       /* its lines are not those that locations count */
    struct yyl_place yyl_base;   /* the first place that can still be read */
    struct yyl_place *yyl_marks; /* later ones, so that no search goes far */
    size_t yyl_mark_count, yyl_marks_max;
    struct yyl_source *yyl_next; /* the included files follow the main one */
};

/* What a paired scanner adds to its state. */
struct yyl_reading {
    struct yyl_source yyl_main;
    yydiagnostic_handler_t *yyl_handler; /* or NULL */
    void *yyl_handler_data;
    int yyl_status;
    int yyl_has_stopped;  /* the parser has been told of the failure */
    yyl_escape *yyl_exit; /* set while yylex runs */
    int yyl_is_ahead;     /* of the parser, so that messages are held */
    struct yyl_held *yyl_first_held, *yyl_last_held;
    struct yyl_place yyl_after_stray; /* the last character that no rule matched... */
    const char *yyl_stray_name;       /* ...and its input */
    char yyl_message[256];            /* the text of a message... */
    char *yyl_long_message;           /* ...or of one that is too long for that */
    size_t yyl_long_message_max;
};

#if YYL_PAIR(IS_CLASS)
#define YYL_FIRST_LINE(location) (location).begin.line
#define YYL_FIRST_COLUMN(location) (location).begin.column
#define YYL_LAST_LINE(location) (location).end.line
#define YYL_LAST_COLUMN(location) (location).end.column
#define YYL_NAME_OF(location) (location).begin.filename
#define YYL_SET_NAME(location, name) ((location).begin.filename = (location).end.filename = (name))
#elif YYL_PAIR(LOCATES_FILES)
#define YYL_NAME_OF(location) (location).filename
#define YYL_SET_NAME(location, name) ((location).filename = (name))
#else
#define YYL_NAME_OF(location) ((const char *)NULL)
#define YYL_SET_NAME(location, name) ((void)0)
#endif

/* The parameters of yylex, and what it returns for a token that has no value. */
#if YYL_PAIR(MAKES_SYMBOLS)
#define YYL_LEX_FORMALS YYL_PAIR(FORMALS)
#define YYL_TOKEN(code) YYL_PAIR(TOKEN)(code, *yylloc)
#else
#define YYL_LEX_FORMALS YYSTYPE *yylval_param, YYLTYPE *yylloc_param, YYL_PAIR(FORMALS)
#define YYL_TOKEN(code) (code)
#endif
#ifndef yyterminate
#define yyterminate() return YYL_TOKEN(0)
#endif

#undef YYL_FAIL
enum { YYL_NO_MEMORY, YYL_TOO_LARGE, YYL_UNDERFLOW, YYL_JAMMED };
#define YYL_FAIL(fault, message) \
    YY_FATAL_ERROR((fault) == YYL_NO_MEMORY ? "memory exhausted" : (message))
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error((message), yyscanner)
#endif

/* Reports the failure, and leaves yylex. It returns only if yylex is not running. */
static void yy_fatal_error(const char *yyl_message, yyscan_t yyscanner);
static int yyinclude(const char *yyl_path, yyscan_t yyscanner);
#if !YYL_WITH_DEFAULT_RULE
static int yyl_report_stray(yyscan_t yyscanner);
#endif
