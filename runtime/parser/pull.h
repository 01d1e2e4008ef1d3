/* Pulling, by way of the push parser. */
static int yypull_tokens(yypstate *yyps YYAND_FORMALS)
{
    int yystatus;
#if YYPARSER_PURE
    YYSTYPE yylval = YYVALUE_OF(yyval_default);
#if YYPARSER_LOCATIONS
    YYLTYPE yylloc = yyloc_default;
#endif
#endif
    do {
#if YYPARSER_PURE
        int yychar = YYCALL_LEX();
        yystatus = yypush_parse(yyps, yychar, &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS);
#else
        yychar = YYCALL_LEX();
        yystatus = yypush_parse(yyps YYAND_ACTUALS);
#endif
    } while (yystatus == YYPUSH_MORE);
    return yystatus;
}

/* Uses up what yypstate_new has just returned. */
static int yypull_once(yypstate *yyps YYAND_FORMALS)
{
    int yystatus;
    if (!yyps) {
#if YYPARSER_PURE && YYPARSER_LOCATIONS
        YYLTYPE yylloc = yyloc_default;
        YY_USE(yylloc);
#elif !YYPARSER_PURE
        if (yypstate_exists)
            return 2;
#endif
        YYCALL_ERROR(YY_("memory exhausted"));
        return 2;
    }
    YYON_EXCEPTION(yystatus = yypull_tokens(yyps YYAND_ACTUALS), yypstate_delete(yyps));
    yypstate_delete(yyps);
    return yystatus;
}

int yypull_parse(yypstate *yyps YYAND_FORMALS)
{
    return yyps ? yypull_tokens(yyps YYAND_ACTUALS) : yypull_once(yypstate_new() YYAND_ACTUALS);
}

int yyparse(YYFORMALS)
{
    return yypull_parse(YY_NULLPTR YYAND_ACTUALS);
}
