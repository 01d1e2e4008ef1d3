/* What all parsers that are paired with a scanner share. It comes before any token's macro. */
#ifndef YYDIAGNOSTIC_IS_DECLARED
#define YYDIAGNOSTIC_IS_DECLARED
#include <stdio.h>

#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif

/* An error, or a note on the last one. Its strings last until the handler returns. */
typedef struct yydiagnostic {
    const char *filename;
    int first_line, first_column, last_line, last_column;
    int is_note;
    const char *message;
    const char *excerpt; /* the source line and the caret, each with its newline; or "" */
} yydiagnostic_t;

typedef void yydiagnostic_handler_t(const yydiagnostic_t *yydiagnostic, void *yydata);

#ifdef __GNUC__
#define YYREPORTS_AS_PRINTF __attribute__((__format__(__printf__, 3, 4)))
#else
#define YYREPORTS_AS_PRINTF
#endif
#endif
