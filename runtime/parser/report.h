/* Reports the error. This is not a function, because yyerror may be a macro that uses locals. */
{
    yypcontext_t yycontext;
#if !YYP_CUSTOM_ERRORS
    struct yycomplaint yyc;
    char yybuffer[256];
    char *yymessage = YY_NULLPTR;
#endif
    yycontext.yyssp = yyssp;
    yycontext.yytoken =
        YY_CAST(yysymbol_kind_t, yychar == YYEMPTY_CODE ? YYEMPTY_SYMBOL : YYTRANSLATE(yychar));
    YYIF_LOCATIONS(yycontext.yylocation = &yylloc);
#if YYP_CUSTOM_ERRORS
    yyresult = yyreport_syntax_error(&yycontext YYAND_ACTUALS);
    if (yyresult == YYENOMEM || yyresult == 2)
        YYNOMEM;
#else
    if (yymake_complaint(&yyc, &yycontext) == 0) {
        YYSIZE_T yysize = yyspell_complaint(YY_NULLPTR, &yyc);
        yymessage = yysize <= sizeof yybuffer ? yybuffer : YY_CAST(char *, YYMALLOC(yysize));
    }
    if (!yymessage) {
        YYCALL_ERROR(YY_("syntax error"));
        YYNOMEM;
    }
    yyspell_complaint(yymessage, &yyc);
    YYCALL_ERROR(yymessage);
    if (yymessage != yybuffer)
        YYFREE(yymessage);
#endif
}
