/* Syntax errors, in a GLR parser. By now it has only the LR stack. */

/* Returns YYREJECTED, since recovery is to follow as after YYERROR, or YYEXHAUSTED. */
static yyoutcome_t yyreport_error(struct yyglr *yyglr YYAND_FORMALS)
{
#if !YYPARSER_SIMPLE_ERRORS
    const yy_state_t *const yyssp = &YYTOP_STATE;
#endif
#if YYPARSER_VERBOSE_ERRORS || YYPARSER_DETAILED_ERRORS || YYPARSER_EXPLAINED_ERRORS
    struct yystack *const yystackp = &yyglr->yystack;
#endif
    YYUSE_FORMALS;
    YYIF_LOCATIONS(yyglr->yyerror_start = yylloc);
#if YYPARSER_PAIRED
    YYMARK_FAULTY();
    if (YYSCANNER_HAS_FAILED())
        return YYABORTED;
#endif
    /* A scanner that returns YYerror has reported the error itself. */
    if (yyerrstatus > 0 || YYTRANSLATE(yychar) == YYERROR_SYMBOL)
        return YYREJECTED;
    yynerrs++;
#include "report.inc" /* indented 4 */
    return YYREJECTED;
#if !YYPARSER_SIMPLE_ERRORS
yyexhaustedlab:
    return YYEXHAUSTED;
#endif
}
#if YYPARSER_LOCATIONS

/* Makes the location on top of the stack reach from `yystart` to the lookahead. */
static void yystretch_top(struct yyglr *yyglr, YYLTYPE const *yystart YYAND_FORMALS)
{
    const int yytop = yyglr->yytop;
    YYUSE_FORMALS;
    YYLOCATE_ERROR(YYLOCATION_AT(yytop), YYLOCATION_AT(yytop > 0 ? yytop - 1 : 0), *yystart);
}
#endif

/* Nothing has been shifted since the last error. Skips to a token that the state can take. */
static yyoutcome_t yyskip_tokens(struct yyglr *yyglr YYAND_FORMALS)
{
    do {
        if (yychar == 0)
            return YYABORTED;
        if (yychar != YYEMPTY_CODE) {
            YYIF_LOCATIONS(yystretch_top(yyglr, &YYLOCATION_AT(yyglr->yytop) YYAND_ACTUALS));
            yydiscard("Error: discarding", YYTRANSLATE(yychar),
                      &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS);
            yychar = YYEMPTY_CODE;
        }
    } while (yyconsult(yyglr, YYTOP_STATE YYAND_ACTUALS) == YYERROR_ACTION);
    return YYGOING;
}

/* Recovery does not split: of the choices on the error token, only a shift counts. */
static YYPTRDIFF_T yyaction_on_error(int yystate)
{
    YYPTRDIFF_T yyaction = yyaction_of(yystate, YYERROR_SYMBOL);
    int yychoice = YYFIRST_CHOICE(yyaction);
    if (yychoice < 0)
        return yyaction;
    while (yychoices[yychoice] != YYLAST_CHOICE)
        yychoice++;
    return yychoices[yychoice + 1];
}

/* Pops to a state that can shift the error token, and shifts it. */
static yyoutcome_t yyrecover(struct yyglr *yyglr YYAND_FORMALS)
{
    YYPTRDIFF_T yyaction;
#if YYPARSER_EXPLAINED_ERRORS
    yyglr->yycopied_position = 0;
#endif
    if (yyerrstatus == 3)
        return yyskip_tokens(yyglr YYAND_ACTUALS);
    yyerrstatus = 3;
    while ((yyaction = yyaction_on_error(YYTOP_STATE)) >= YYFIRST_REDUCTION) {
        if (yyglr->yytop == 0)
            return YYABORTED;
        YYIF_LOCATIONS(yyglr->yyerror_start = YYLOCATION_AT(yyglr->yytop));
        yydiscard_top(yyglr, "Error: popping" YYAND_ACTUALS);
    }
    if (!yyreserve_stack(yyglr, 1))
        return YYEXHAUSTED;
    yypush_lookahead(yyglr, yyaction, 0);
    YYIF_LOCATIONS(yystretch_top(yyglr, &yyglr->yyerror_start YYAND_ACTUALS));
    YY_SYMBOL_PRINT("Shifting", YYERROR_SYMBOL, &yylval, &YYLOCATION_AT(yyglr->yytop));
    return YYGOING;
}
