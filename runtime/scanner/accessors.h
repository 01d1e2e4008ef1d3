/* For code outside the scanner. */

#if YYL_WITH_GET_TEXT
char *yyget_text(YYL_PARAM)
{
    YYL_GUTS;
    return yytext;
}

#endif
#if YYL_WITH_GET_LENG
int yyget_leng(YYL_PARAM)
{
    YYL_GUTS;
    return yyleng;
}

#endif
#if YYL_WITH_GET_IN
FILE *yyget_in(YYL_PARAM)
{
    YYL_GUTS;
    return yyin;
}

#endif
#if YYL_WITH_SET_IN
void yyset_in(FILE *yyl_file YYL_AND_PARAM)
{
    YYL_GUTS;
    yyin = yyl_file;
}

#endif
#if YYL_WITH_GET_OUT
FILE *yyget_out(YYL_PARAM)
{
    YYL_GUTS;
    return yyout;
}

#endif
#if YYL_WITH_SET_OUT
void yyset_out(FILE *yyl_file YYL_AND_PARAM)
{
    YYL_GUTS;
    yyout = yyl_file;
}

#endif
#if YYL_WITH_GET_DEBUG
int yyget_debug(YYL_PARAM)
{
    YYL_GUTS;
    return yy_flex_debug;
}

#endif
#if YYL_WITH_SET_DEBUG
void yyset_debug(int yyl_flag YYL_AND_PARAM)
{
    YYL_GUTS;
    yy_flex_debug = yyl_flag;
}

#endif
#if YYL_WITH_GET_LINENO
int yyget_lineno(YYL_PARAM)
{
    YYL_GUTS;
#if YYL_WITH_REENTRANT
    return YY_CURRENT_BUFFER ? yylineno : yyg->yyl_has_line ? yyg->yylineno_r : 0;
#else
    return yylineno;
#endif
}

#endif
#if YYL_WITH_SET_LINENO
void yyset_lineno(int yyl_line YYL_AND_PARAM)
{
    YYL_GUTS;
#if YYL_WITH_REENTRANT
    if (!YY_CURRENT_BUFFER) {
        yyg->yylineno_r = yyl_line;
        yyg->yyl_has_line = 1;
        return;
    }
#endif
    yylineno = yyl_line;
#if YYL_WITH_LOCATIONS
    if (YY_CURRENT_BUFFER)
        yyl_renumber(YY_CURRENT_BUFFER, yyl_line);
#endif
}

#endif
#if YYL_WITH_REENTRANT
#if YYL_WITH_GET_COLUMN
int yyget_column(yyscan_t yyscanner)
{
    YYL_GUTS;
    return YY_CURRENT_BUFFER ? yycolumn : yyg->yyl_has_column ? yyg->yycolumn_r : 0;
}

#endif
#if YYL_WITH_SET_COLUMN
void yyset_column(int yyl_column, yyscan_t yyscanner)
{
    YYL_GUTS;
    if (!YY_CURRENT_BUFFER) {
        yyg->yycolumn_r = yyl_column;
        yyg->yyl_has_column = 1;
        return;
    }
    yycolumn = yyl_column;
}

#endif
#if YYL_WITH_GET_EXTRA
YY_EXTRA_TYPE yyget_extra(yyscan_t yyscanner)
{
    YYL_GUTS;
    return yyextra;
}

#endif
#if YYL_WITH_SET_EXTRA
void yyset_extra(YY_EXTRA_TYPE yyl_extra, yyscan_t yyscanner)
{
    YYL_GUTS;
    yyextra = yyl_extra;
}

#endif
#if YYL_WITH_BISON_BRIDGE && YYL_WITH_GET_LVAL
YYSTYPE *yyget_lval(yyscan_t yyscanner)
{
    YYL_GUTS;
    return yylval;
}

#endif
#if YYL_WITH_BISON_BRIDGE && YYL_WITH_SET_LVAL
void yyset_lval(YYSTYPE *yylval_param, yyscan_t yyscanner)
{
    YYL_GUTS;
    yylval = yylval_param;
}

#endif
#if (YYL_WITH_BISON_LOCATIONS || YYL_WITH_LOCATIONS) && YYL_WITH_GET_LLOC
YYLTYPE *yyget_lloc(yyscan_t yyscanner)
{
    YYL_GUTS;
#if YYL_WITH_BISON_LOCATIONS
    return yylloc;
#else
    return &yylloc;
#endif
}

#endif
#if YYL_WITH_BISON_LOCATIONS && YYL_WITH_SET_LLOC
void yyset_lloc(YYLTYPE *yylloc_param, yyscan_t yyscanner)
{
    YYL_GUTS;
    yylloc = yylloc_param;
}

#endif
#endif
