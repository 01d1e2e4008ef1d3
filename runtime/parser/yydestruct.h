/* Throws a symbol away, as the parser does. */
static void yydestruct(const char *yytitle, yysymbol_kind_t yykind,
                       YYSTYPE *yyvaluep YYAND_LOCATION(YYLTYPE *yylocationp) YYAND_FORMALS)
{
    YY_USE(yytitle), YY_USE(yykind), YY_USE(yyvaluep), YYUSE_FORMALS;
    YYIF_LOCATIONS(YY_USE(yylocationp));
    YYDISCARD(yytitle ? yytitle : "Deleting", yykind, yyvaluep, yylocationp);
}
