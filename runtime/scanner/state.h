/* The scanner's state. The current buffer looks like this during an action:
 *
 *     yy_ch_buf     yyl_token          yy_c_buf_p         yyl_buf_end
 *     |  scanned    |  the token      | \0 |  unread     | \0 \0
 *
 * The NUL at yy_c_buf_p ends yytext. The character that belongs there is in yy_hold_char. */
#if YYL_WITH_REENTRANT
#define YYL_MEMBER
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
#if YYL_WITH_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
    int yyleng_r;
    int yy_flex_debug_r;
#if YYL_WITH_BISON_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if YYL_WITH_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#elif YYL_WITH_LOCATIONS
    YYLTYPE yylloc_r;
#endif

#include "members.h"
    int yylineno_r, yycolumn_r; /* if set while there is no buffer, they go to the next one */
    int yyl_has_line, yyl_has_column;
#if YYL_WITH_PARSER
    struct yyl_reading yyl_reading;
#if YYL_PAIR(MAKES_SYMBOLS)
    YYLTYPE yyl_symbol_location; /* yylloc, which the parser does not pass */
#endif
#endif
};
#if YYL_WITH_BISON_BRIDGE
#define yylval yyg->yylval_r
#endif
#if YYL_WITH_BISON_LOCATIONS || YYL_WITH_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#else
#define YYL_MEMBER static
#include "members.h"

#if !YYL_WITH_ARRAY
char *yytext;
#endif
int yyleng;
int yylineno = 1;
#if YYL_WITH_DEBUG
int yy_flex_debug = 1;
#else
int yy_flex_debug;
#endif
FILE *yyin, *yyout;
#endif
