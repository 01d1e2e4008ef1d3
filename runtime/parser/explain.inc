/* Reports a syntax error in the grammar's own terms. */
{
    struct yyexplanation yyexplanation;
    struct yypaths yypaths = {YY_NULLPTR, 0, 0, 0, 0, 0};
    char yybuffer[256];
    char *yyspelling = YY_NULLPTR;
#if YYPARSER_GLR
    const int yyrecalled = yyrecall_branches(&yypaths, yyglr);
#else
    const int yyrecalled =
        yyrecall_stack(&yypaths, yystackp, yyssp, YYNEXT_RECORD(yystackp->yyhistory));
#endif
#if YYPARSER_REPAIR
    yyexplanation.yyrepair = yywords_of(yysupply.yyrepair);
#else
    yyexplanation.yyrepair = YY_NULLPTR;
#endif
    if (yyexplain(&yyexplanation, &yypaths, yyrecalled, yystackp, yyssp, yychar)) {
        YYSIZE_T yysize = yyspell_explanation(YY_NULLPTR, &yyexplanation);
        if (yysize > sizeof yybuffer)
            yystackp->yyspare = YYSTACK_ALLOC(yysize);
        yyspelling = yysize > sizeof yybuffer ? YY_CAST(char *, yystackp->yyspare) : yybuffer;
    }
    if (!yyspelling) {
        YYCALL_ERROR(YY_("syntax error"));
        YYNOMEM;
    }
    yyspell_explanation(yyspelling, &yyexplanation);
    YYCALL_ERROR(yyspelling);
#if YYPARSER_PAIRED
    if (yyexplanation.yyopener != 0)
        YYCALL_NOTE(yystackp->yylocations[yyexplanation.yyopener_depth], yynote_after(yyspelling));
#endif
    YYFREE_SPARE(yystackp);
}
