/* What the parser's header declares. */
#include "runtime/parser/pair_types.h"

typedef int YYSTYPE;
typedef struct {
    int first_line, first_column, last_line, last_column;
    const char *filename;
} YYLTYPE;

void yyerror_at(yyscan_t yyscanner, const YYLTYPE *yyl_where, const char *yyl_pattern,
                ...) YYREPORTS_AS_PRINTF;
void yynote_at(yyscan_t yyscanner, const YYLTYPE *yyl_where, const char *yyl_pattern,
               ...) YYREPORTS_AS_PRINTF;

#define YYL_PAIR(name) YYPAIR_##name
#define YYPAIR_IS_CLASS 0
#define YYPAIR_MAKES_SYMBOLS 0
#define YYPAIR_LOCATES_FILES 1
#define YYPAIR_TOKEN int
#define YYPAIR_ERROR 256
#define YYPAIR_FORMALS yyscan_t yyscanner
#define YYPAIR_ACTUALS yyscanner
#define YYPAIR_USE_FORMALS (void)yyscanner
