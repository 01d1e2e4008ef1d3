/* The GLR parser's two ways of working, and the function that goes between them. */

/* Parses for as long as the table has exactly one action. */
static yyoutcome_t yyparse_alone(struct yyglr *yyglr YYAND_FORMALS)
{
#if YYPARSER_EXPLAINED_ERRORS
    YYFORGET_HISTORY(yyglr->yystack.yyhistory);
#endif
    for (;;) {
        int yystate = YYTOP_STATE;
        int yyrule = yystate < YYFIRST_ROW ? yystate : yytable[yystate].yyaction;
        yyoutcome_t yyoutcome;
        YYDPRINTF((stderr, "Entering state %d\n", YYSTATE_NUMBER(yystate)));
        if (!yyreserve_stack(yyglr, 1))
            return YYEXHAUSTED;
#if YYPARSER_EXPLAINED_ERRORS
        if (YYRARELY(YYNEEDS_NEW_HISTORY(yyglr->yystack.yyhistory)) && !yyrenew_glr_history(yyglr))
            return YYEXHAUSTED;
#endif
        if (yyrule >= YYFIRST_ROW) {
            YYPTRDIFF_T yyaction = yyconsult(yyglr, yystate YYAND_ACTUALS);
            if (yyaction < YYFIRST_REDUCTION) {
                YY_SYMBOL_PRINT("Shifting", YYSYMBOL_OF(yyaction), &yylval, &yylloc);
                yypush_lookahead(yyglr, yyaction, 1);
#if YYPARSER_EXPLAINED_ERRORS
                YYRECORD_TOKEN(yyglr->yystack.yyhistory);
#endif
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
        YYTRACE_RULE(0, yyrule);
        yyoutcome = yyreduce(yyglr, yyrule, yyrule_code[yyrule] != YYNO_CODE YYAND_ACTUALS);
        if (YYRARELY(yyoutcome != YYGOING))
            return yyoutcome;
    }
}

static int yybranch_height(const struct yyglr *yyglr, int yytop)
{
    return yytop == YYNONE ? 0 : yyheight(yyglr, yytop, yyglr->yynodes.yycount);
}

static void yydiscard_branch(struct yyglr *yyglr, const char *yytitle, int yytop YYAND_FORMALS)
{
    yydiscard_nodes(yyglr, yytitle, yytop, yybranch_height(yyglr, yytop) YYAND_ACTUALS);
}

/* Parses from a conflict until there is only the LR stack again. If every branch dies, the syntax
 * error is that of the last to do so. */
static yyoutcome_t yyparse_split(struct yyglr *yyglr YYAND_FORMALS)
{
    int yytop;
    yyoutcome_t yyoutcome;
    YYUNWINDING(yyoutcome = yysplit(yyglr, &yytop YYAND_ACTUALS),
                yydiscard_branch(yyglr, YY_NULLPTR, yysurvivor(yyglr) YYAND_ACTUALS));
#if YYPARSER_EXPLAINED_ERRORS
    yyglr->yyroot_index = yyglr->yytop;
#endif
    if (yyoutcome == YYGOING || yyoutcome == YYSTUCK) {
        if (yyschedule(yyglr, yytop, yybranch_height(yyglr, yytop)) == YYGOING) {
            yyoutcome_t yyreplayed = yyreplay(yyglr YYAND_ACTUALS);
            return yyreplayed == YYGOING ? yyoutcome : yyreplayed;
        }
        yyoutcome = YYEXHAUSTED;
    }
    yydiscard_branch(yyglr, "Cleanup: popping", yytop YYAND_ACTUALS);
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
    YYVALUE_OF(YYVALUE_AT(0)) = yylval;
    YYIF_LOCATIONS(YYLOCATION_AT(0) = yylloc);
    return yyoutcome;
}

static void yydiscard_all(struct yyglr *yyglr, int yytraces YYAND_FORMALS)
{
    if (yychar != YYEMPTY_CODE)
        yydiscard(yytraces ? "Cleanup: discarding lookahead" : YY_NULLPTR, YYTRANSLATE(yychar),
                  &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS);
    while (yyglr->yytop > 0)
        yydiscard_top(yyglr, yytraces ? "Cleanup: popping" : YY_NULLPTR YYAND_ACTUALS);
}

static void yyrelease_all(struct yyglr *yyglr)
{
    YYRELEASE_STACK(&yyglr->yystack);
    yyrelease(yyglr->yynodes.yyat);
    yyrelease(yyglr->yyderivations.yyat);
    yyrelease(yyglr->yybranches.yyat);
    yyrelease(yyglr->yytasks.yyat);
}

/* The first code is that of the token which selects a start symbol, if there are several. */
static yyoutcome_t yyparse_input(struct yyglr *yyglr, int yyfirst_code YYAND_FORMALS)
{
    yyoutcome_t yyoutcome = yystart_parse(yyglr YYAND_ACTUALS);
    if (yyfirst_code != YYEMPTY_CODE)
        yychar = yyfirst_code;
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
    return yyoutcome;
}

static int yyparse_and_discard(struct yyglr *yyglr, int yyfirst_code YYAND_FORMALS)
{
    yyoutcome_t yyoutcome;
    YYUNWINDING(yyoutcome = yyparse_input(yyglr, yyfirst_code YYAND_ACTUALS),
                yydiscard_all(yyglr, 0 YYAND_ACTUALS));
    yydiscard_all(yyglr, 1 YYAND_ACTUALS);
    return yyoutcome == YYACCEPTED ? 0 : yyoutcome == YYABORTED ? 1 : 2;
}

static int yyparse_from(int yyfirst_code YYAND_FORMALS)
{
    static struct yyglr yyblank; /* nothing writes to it */
    struct yyglr yyglr = yyblank;
    yy_state_t yyssa[YYINITDEPTH];
    unsigned yypositions[YYINITDEPTH];
    yyvalue_t yyvsa[YYINITDEPTH];
#if YYPARSER_LOCATIONS
    YYLTYPE yylsa[YYINITDEPTH];
#endif
    int yyresult;
    yystart_stack(&yyglr.yystack, yyssa, yyvsa YYAND_LOCATION(yylsa), YYINITDEPTH);
    yyglr.yystack.yypositions = yypositions;
    YYON_EXCEPTION(yyresult = yyparse_and_discard(&yyglr, yyfirst_code YYAND_ACTUALS),
                   yyrelease_all(&yyglr));
    yyrelease_all(&yyglr);
    return yyresult;
}

YYEND_HELPERS
#if !YYPARSER_SEVERAL_STARTS && !YYPARSER_CLASS

int yyparse(YYFORMALS)
{
    return yyparse_from(YYEMPTY_CODE YYAND_ACTUALS);
}
#endif

/* The rest of the file may have variables of its own with these names. */
#undef yyerrstatus
#if YYPARSER_PURE
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#endif
