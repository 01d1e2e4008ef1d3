/* The rest of the interface, which may need the user's YY_EXTRA_TYPE, YYSTYPE or YYLTYPE. */
#if YYL_WITH_REENTRANT
int yylex_init(yyscan_t *yyl_result);
int yylex_init_extra(YY_EXTRA_TYPE yyl_extra, yyscan_t *yyl_result);
#endif
int yylex_destroy(YYL_PARAM);

#if YYL_WITH_GET_TEXT
char *yyget_text(YYL_PARAM);
#endif
#if YYL_WITH_GET_LENG
int yyget_leng(YYL_PARAM);
#endif
#if YYL_WITH_GET_IN
FILE *yyget_in(YYL_PARAM);
#endif
#if YYL_WITH_SET_IN
void yyset_in(FILE *yyl_file YYL_AND_PARAM);
#endif
#if YYL_WITH_GET_OUT
FILE *yyget_out(YYL_PARAM);
#endif
#if YYL_WITH_SET_OUT
void yyset_out(FILE *yyl_file YYL_AND_PARAM);
#endif
#if YYL_WITH_GET_DEBUG
int yyget_debug(YYL_PARAM);
#endif
#if YYL_WITH_SET_DEBUG
void yyset_debug(int yyl_flag YYL_AND_PARAM);
#endif
#if YYL_WITH_GET_LINENO
int yyget_lineno(YYL_PARAM);
#endif
#if YYL_WITH_SET_LINENO
void yyset_lineno(int yyl_line YYL_AND_PARAM);
#endif
#if YYL_WITH_REENTRANT
#if YYL_WITH_GET_COLUMN
int yyget_column(yyscan_t yyscanner);
#endif
#if YYL_WITH_SET_COLUMN
void yyset_column(int yyl_column, yyscan_t yyscanner);
#endif
#if YYL_WITH_GET_EXTRA
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner);
#endif
#if YYL_WITH_SET_EXTRA
void yyset_extra(YY_EXTRA_TYPE yyl_extra, yyscan_t yyscanner);
#endif
#if YYL_WITH_BISON_BRIDGE && YYL_WITH_GET_LVAL
YYSTYPE *yyget_lval(yyscan_t yyscanner);
#endif
#if YYL_WITH_BISON_BRIDGE && YYL_WITH_SET_LVAL
void yyset_lval(YYSTYPE *yylval_param, yyscan_t yyscanner);
#endif
#if (YYL_WITH_BISON_LOCATIONS || YYL_WITH_LOCATIONS) && YYL_WITH_GET_LLOC
YYLTYPE *yyget_lloc(yyscan_t yyscanner);
#endif
#if YYL_WITH_BISON_LOCATIONS && YYL_WITH_SET_LLOC
void yyset_lloc(YYLTYPE *yylloc_param, yyscan_t yyscanner);
#endif
#endif

#if YYL_WITH_YYWRAP
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int yywrap(YYL_PARAM);
#else
extern int yywrap(YYL_PARAM);
#endif
#endif

#endif
#if YYL_WITH_PARSER
#include "pair_api.h"
#else
#ifndef YY_DECL
#if YYL_WITH_BISON_LOCATIONS
int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param YYL_AND_PARAM);
#elif YYL_WITH_BISON_BRIDGE
int yylex(YYSTYPE *yylval_param YYL_AND_PARAM);
#else
int yylex(YYL_PARAM);
#endif
#endif
#endif
