#if YYS_REENTRANT
int yylex_init(yyscan_t *yy_result);
int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result);
#endif
int yylex_destroy(YY_PARAM);

#if YYS_GET_TEXT
char *yyget_text(YY_PARAM);
#endif
#if YYS_GET_LENG
int yyget_leng(YY_PARAM);
#endif
#if YYS_GET_IN
FILE *yyget_in(YY_PARAM);
#endif
#if YYS_SET_IN
void yyset_in(FILE *yy_file YY_AND_PARAM);
#endif
#if YYS_GET_OUT
FILE *yyget_out(YY_PARAM);
#endif
#if YYS_SET_OUT
void yyset_out(FILE *yy_file YY_AND_PARAM);
#endif
#if YYS_GET_DEBUG
int yyget_debug(YY_PARAM);
#endif
#if YYS_SET_DEBUG
void yyset_debug(int yy_flag YY_AND_PARAM);
#endif
#if YYS_GET_LINENO
int yyget_lineno(YY_PARAM);
#endif
#if YYS_SET_LINENO
void yyset_lineno(int yy_line YY_AND_PARAM);
#endif
#if YYS_REENTRANT
#if YYS_GET_COLUMN
int yyget_column(yyscan_t yyscanner);
#endif
#if YYS_SET_COLUMN
void yyset_column(int yy_column, yyscan_t yyscanner);
#endif
#if YYS_GET_EXTRA
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner);
#endif
#if YYS_SET_EXTRA
void yyset_extra(YY_EXTRA_TYPE yy_extra, yyscan_t yyscanner);
#endif
#if YYS_BISON_BRIDGE && YYS_GET_LVAL
YYSTYPE *yyget_lval(yyscan_t yyscanner);
#endif
#if YYS_BISON_BRIDGE && YYS_SET_LVAL
void yyset_lval(YYSTYPE *yylval_param, yyscan_t yyscanner);
#endif
#if (YYS_BISON_LOCATIONS || YYS_LOCATIONS) && YYS_GET_LLOC
YYLTYPE *yyget_lloc(yyscan_t yyscanner);
#endif
#if YYS_BISON_LOCATIONS && YYS_SET_LLOC
void yyset_lloc(YYLTYPE *yylloc_param, yyscan_t yyscanner);
#endif
#endif

#if YYS_YYWRAP
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int yywrap(YY_PARAM);
#else
extern int yywrap(YY_PARAM);
#endif
#endif

#endif
#ifndef YY_DECL
#if YYS_BISON_LOCATIONS
int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param YY_AND_PARAM);
#elif YYS_BISON_BRIDGE
int yylex(YYSTYPE *yylval_param YY_AND_PARAM);
#else
int yylex(YY_PARAM);
#endif
#endif
