/* The GLR parser's two ways of working, and the function that goes between them. */

/* Parses for as long as the table has exactly one action. */
static yyoutcome_t yyparse_alone(struct yyglr *yyglr YYAND_FORMALS)
{
    for (;;) {
        int yystate = YYTOP_STATE;
        int yyrule = yystate < YYFIRST_ROW ? yystate : yytable[yystate].yyaction;
        yyoutcome_t yyoutcome;
        YYDPRINTF((stderr, "Entering state %d\n", YYSTATE_NUMBER(yystate)));
        if (!yyreserve_stack(yyglr, 1))
            return YYEXHAUSTED;
        if (yyrule >= YYFIRST_ROW) {
            YYPTRDIFF_T yyaction = yyconsult(yyglr, yystate YYAND_ACTUALS);
            if (yyaction < YYFIRST_REDUCTION) {
                YY_SYMBOL_PRINT("Shifting", YYSYMBOL_OF(yyaction), &yylval, &yylloc);
                yypush_lookahead(yyglr, yyaction, 1);
                yychar = YYEMPTY_CODE;
                if (YYRARELY(yyerrstatus > 0))
                    yyerrstatus--;
                continue;
            }
            yyrule = YY_CAST(int, yyaction - YYFIRST_REDUCTION);
        }
        if (YYRARELY(yyrule < YYFIRST_RULE))
            return YYACCEPTED;
        if (YYRARELY(yyrule >= YYERROR_RULE))
            return yyrule == YYERROR_RULE ? YYSTUCK : YYCONFLICTED;
        YYTRACE(yytrace_rule(yyglr, 0, yyrule YYAND_ACTUALS));
        yyoutcome = yyreduce(yyglr, yyrule, yyrule_code[yyrule] != YYNO_CODE YYAND_ACTUALS);
        if (YYRARELY(yyoutcome != YYGOING))
            return yyoutcome;
    }
}

/* Parses from a conflict until there is only the LR stack again. If every branch dies, the syntax
 * error is that of the last to do so. */
static yyoutcome_t yyparse_split(struct yyglr *yyglr YYAND_FORMALS)
{
    int yytop;
    yyoutcome_t yyoutcome = yysplit(yyglr, &yytop YYAND_ACTUALS);
    int yycount = yytop == YYNONE ? 0 : yyheight(yyglr, yytop, yyglr->yynodes.yycount);
    if (yyoutcome == YYGOING || yyoutcome == YYSTUCK) {
        if (yyschedule(yyglr, yytop, yycount) == YYGOING) {
            yyoutcome_t yyreplayed = yyreplay(yyglr YYAND_ACTUALS);
            return yyreplayed == YYGOING ? yyoutcome : yyreplayed;
        }
        yyoutcome = YYEXHAUSTED;
    }
    yydiscard_nodes(yyglr, "Cleanup: popping", yytop, yycount YYAND_ACTUALS);
    return yyoutcome;
}

/* The bottom of the stack holds the initial lookahead, as the %initial-action leaves it. */
static yyoutcome_t yystart_parse(struct yyglr *yyglr YYAND_FORMALS)
{
    yyoutcome_t yyoutcome;
    YYDPRINTF((stderr, "Starting parse\n"));
    yynerrs = 0;
    yychar = YYEMPTY_CODE;
    yylval = YYVALUE_OF(yyval_default);
    YYIF_LOCATIONS(yylloc = yyloc_default);
    yyglr->yytop = -1;
    if (!yyreserve_stack(yyglr, 2))
        return YYEXHAUSTED;
    yypush_lookahead(yyglr, YYINITIAL_STATE, 0);
    yyoutcome = yyact(yyglr, 0, 0 YYAND_ACTUALS);
    YYVALUE_OF(*yyglr->yyvalues) = yylval;
    YYIF_LOCATIONS(*yyglr->yylocations = yylloc);
    return yyoutcome;
}

static void yyend_parse(struct yyglr *yyglr YYAND_FORMALS)
{
    if (yychar != YYEMPTY_CODE)
        yydiscard("Cleanup: discarding lookahead", YYTRANSLATE(yychar),
                  &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS);
    while (yyglr->yytop > 0)
        yydiscard_top(yyglr, "Cleanup: popping" YYAND_ACTUALS);
    yyrelease(yyglr->yyentries);
    yyrelease(yyglr->yyvalues);
    YYIF_LOCATIONS(yyrelease(yyglr->yylocations));
    yyrelease(yyglr->yynodes.yyat);
    yyrelease(yyglr->yyderivations.yyat);
    yyrelease(yyglr->yybranches.yyat);
    yyrelease(yyglr->yytasks.yyat);
}

#if YYP_SEVERAL_STARTS
static int yyparse_from(int yystart_code YYAND_FORMALS)
#else
int yyparse(YYFORMALS)
#endif
{
    static struct yyglr yyblank; /* nothing writes to it */
    struct yyglr yyparser = yyblank;
    struct yyglr *const yyglr = &yyparser;
    yyoutcome_t yyoutcome = yystart_parse(yyglr YYAND_ACTUALS);
#if YYP_SEVERAL_STARTS
    yychar = yystart_code;
#endif
    while (yyoutcome < YYACCEPTED) {
        if (yyoutcome == YYGOING)
            yyoutcome = yyparse_alone(yyglr YYAND_ACTUALS);
        else if (yyoutcome == YYCONFLICTED)
            yyoutcome = yyparse_split(yyglr YYAND_ACTUALS);
        else if (yyoutcome == YYSTUCK)
            yyoutcome = yyreport_error(yyglr YYAND_ACTUALS);
        else
            yyoutcome = yyrecover(yyglr YYAND_ACTUALS);
    }
    if (yyoutcome == YYEXHAUSTED)
        YYCALL_ERROR(YY_("memory exhausted"));
    yyend_parse(yyglr YYAND_ACTUALS);
    return yyoutcome == YYACCEPTED ? 0 : yyoutcome == YYABORTED ? 1 : 2;
}

/* The rest of the file may have variables of its own with these names. */
#undef yyerrstatus
#if YYP_PURE
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#endif
