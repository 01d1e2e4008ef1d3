/* The LR parser. It is part of one function, because actions use its locals and jump to its labels,
 * and it ends with the outcome in yyresult. */
{
    YYDPRINTF((stderr, "Starting parse\n"));
    YYIF_LOCATIONS(YYMARK_ERROR_START(yylloc));
    yychar = YYEMPTY_CODE;
#include "slot/initial_action.h"
    YYAFTER_INITIAL_ACTION();
    YYMAKE_FILLER(YYVALUE_OF(*yyvsp));
    YYIF_LOCATIONS(*yylsp = yylloc);
    YYFORGET_TOKEN("a new parse");

    /* A grammar may have no use for these. */
    YY_USE(yynonterminal);
    if ((0))
        YYERROR;
    if ((0))
        YYNOMEM;
    if ((0))
        goto yyreplaced;
    if ((0))
        goto yyreplace;
    if ((0))
        goto yykeep;

    /* The stack has one entry more, for yystate. Its value and location are in place. */
yypushed:
    YYENTER(yystate);
    YYTRACE_STATE();
    if (YYIS_FULL())
        goto yygrow;
    goto yydecide;

    /* Likewise, where there is room and no trace. */
yyreplaced:
    YYENTER(yystate);

yydecide:
    if (YYCAN_ONLY_REDUCE())
        goto yyreduce;
    if (!YYNEED_TOKEN())
        goto yyclassify;

yyconsult:
    yystate = yyfind_action(yystate, yytoken);
    while (yystate < YYFIRST_REDUCTION) {
        YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc);
        YYSHIFT(yystate);
        YYTRACE_STATE();
        if (YYIS_FULL())
            goto yygrow;
        if (YYSMALL)
            goto yydecide;
        if (YYCAN_ONLY_REDUCE())
            goto yyreduce;
        if (!YYREAD_ACTION())
            goto yyclassify;
    }
    yyrule = yystate - YYFIRST_REDUCTION;
#if YYPARSER_LAC
    if (!yytried) {
        yytried = 1;
        yyresult = yytry_lookahead(yyssp, yytoken YYAND_THIS_PARSER);
        if (yyresult == YYENOMEM)
            YYNOMEM;
        if (yyresult == 1)
            goto yyerrlab;
    }
#endif

    /* Each case runs its action, and then goes on to the state after its nonterminal. */
yyreduce:
    if (yyopaque(YYPREPARES_RULES()) && YYIS_GRAMMAR_RULE(yyrule)) {
        YYIF_LOCATIONS(YYLOCATE_RULE(yyrule_length[yyrule]));
        YYTRACE(yytrace_rule(yystackp, YYDEPTH(), yyrule YYAND_ACTUALS));
        if (YYSMALL)
            YYPREPARE_ACTION(yyrule_length[yyrule]);
    }
    switch (yyrule) {
#include "slot/rules.h"
    default:
        goto yyerrlab;
    }

    /* A rule has no action. Where any value can be copied, small code has made $$ from $1. */
yykeep:
    if (YYSMALL && YYCOPIES_VALUES)
        goto yyreplace;
    YYTRACE_RESULT(yyvsp[1 - yyrule_length[yyrule]]);
    YYPOP(yyrule_length[yyrule] - 1);
    YYKEEP_FIRST();
    goto yyreduced;

    /* An action has run. */
yyreplace:
    if (yychar != yychar_before)
        YYFORGET_TOKEN("yychar change");
    YYTRACE_RESULT(yyval);
    YYREPLACE(yylen);

yyreduced:
    yystate = yystate_after(yyssp[-1], yyrule);
    goto yypushed;

#include "slot/states.h"

    /* Finds the symbol of any lookahead. A negative one is the end of the input. */
yyclassify:
#if YYPARSER_REPAIR
#include "repair_token.inc" /* indented 4 */
#endif
#if YYPARSER_PUSH
    if (yychar == YYEMPTY_CODE)
        goto yywait;
#elif YYPARSER_METHOD
    if (yychar == YYEMPTY_CODE) /* the scanner threw a syntax_error, which has been reported */
        goto yyerrlab1;
#endif
    if (yychar < 0)
        yychar = YYCODE(0);
    yytoken = YYTRANSLATE(yychar);
    if (yytoken == YYERROR_SYMBOL) { /* the scanner has reported an error itself */
#if YYPARSER_REPAIR
        if (YYMAY_REPAIR())
            goto yyrepairlab;
#endif
        yychar = YYCODE(YYUNDEFINED_CODE);
#if YYPARSER_PAIRED
        YYMARK_FAULTY();
        if (YYSCANNER_HAS_FAILED())
            YYABORT;
#endif
#if !YYPARSER_METHOD
        YYIF_LOCATIONS(YYMARK_ERROR_START(yylloc));
#endif
        goto yyerrlab1;
    }
    YYTRACE_TOKEN();
    yystate = *yyssp;
    goto yyconsult;

yygrow:
#if YYPARSER_EXPLAINED_ERRORS
    if (YYNEEDS_NEW_HISTORY(yystackp->yyhistory)) {
        YYNEXT_RECORD(yystackp->yyhistory) =
            yyrenew_history(&yystackp->yyhistory, yystackp->yystates, YYDEPTH() + 1, 0);
        if (!YYNEXT_RECORD(yystackp->yyhistory))
            YYNOMEM;
        yystate = *yyssp;
        if (!YYIS_FULL())
            goto yydecide;
    }
#endif
    YYGROW();
    if (YYIS_FULL())
        YYFAIL_TO_GROW;
    YYTRACE_GROWTH();
    yystate = *yyssp;
    goto yydecide;

#if YYPARSER_REPAIR
yyrepairlab:
#include "repair.inc" /* indented 4 */

#endif
    /* The table has no action for the lookahead. */
yyerrlab:
    yylen = 0;
#if YYPARSER_REPAIR
    if (YYMAY_REPAIR() && yychar != YYEMPTY_CODE)
        goto yyrepairlab;
#endif
    if (yyerrstatus == 0) {
        yynerrs++;
#include "report.inc" /* indented 8 */
    }
    YYIF_LOCATIONS(YYMARK_ERROR_START(yylloc));
    /* Nothing has been shifted since the last error, so this token cannot help. */
    if (yyerrstatus == 3 && yychar != YYEMPTY_CODE) {
        if (yychar == 0)
            YYABORT;
        YYDISCARD_LOOKAHEAD("Error: discarding");
        yyclearin;
#if YYPARSER_BYACC
        YYFORGET_TOKEN("error recovery");
        yystate = *yyssp;
        goto yydecide; /* byacc tries the next token in the same state */
#endif
    }
    goto yyerrlab1;

    /* An action said YYERROR. No %destructor runs for the symbols of its rule. */
yyerrorlab:
    YYCOUNT_REJECTION();
    YYDESTROY_RESULT();
    YYPOP(yylen);
    YYTRACE_STACK();

    /* Pops to a state that can shift the error token, and shifts it. */
yyerrlab1:
    YYDESTROY_RESULT();
    yylen = 0;
    yyerrstatus = 3;
    while ((yystate = YYACTION_ON_ERROR()) >= YYFIRST_REDUCTION) {
        if (YYIS_EMPTY())
            YYABORT;
        YYIF_LOCATIONS(YYMARK_ERROR_START(*yylsp));
        YYDISCARD_TOP("Error: popping");
        YYTRACE_STACK();
    }
    YYSHIFT_ERROR();
    goto yypushed;

yyacceptlab:
    yyresult = 0;
    goto yyreturn;

yyabortlab:
    yyresult = 1;
    goto yyreturn;

yyexhaustedlab:
    YYCALL_ERROR(YY_("memory exhausted"));
    yyresult = 2;

    /* An action that ends the parse keeps the symbols of its rule. All the others are discarded. */
yyreturn:
    YYDESTROY_RESULT();
    if (yychar != YYEMPTY_CODE)
        YYDISCARD_LOOKAHEAD("Cleanup: discarding lookahead");
    YYDISOWN_LOOKAHEAD();
#if YYPARSER_REPAIR
    YYEND_REPAIRS(YYDISCARD_UNUSED);
#endif
    YYPOP(yylen);
    YYTRACE_STACK();
    while (!YYIS_EMPTY())
        YYDISCARD_TOP("Cleanup: popping");
}
