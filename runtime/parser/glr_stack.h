/* The LR stack and the lookahead of a GLR parser. */

/* The state after the end of the input, whose rule is that of a start symbol. */
#define YYIS_FINAL(State) (yytable[State].yyaction < YYFIRST_RULE)

#define YYTOP_STATE (YYSTATE_AT(yyglr->yytop))

static int yygrow_stack(struct yyglr *yyglr, int yyneeded)
{
    while (yyglr->yystack.yycapacity < yyneeded) {
        const YYPTRDIFF_T yybefore = yyglr->yystack.yycapacity;
        YYGROW_STACK(&yyglr->yystack, yyglr->yytop + 1, yymost_items());
        if (yyglr->yystack.yycapacity == yybefore)
            return 0;
    }
    return 1;
}

/* Makes room for more entries, or returns 0. */
static YYINLINE int yyreserve_stack(struct yyglr *yyglr, int yymore)
{
    return !YYRARELY(yyglr->yytop + yymore >= yyglr->yystack.yycapacity) ||
           yygrow_stack(yyglr, yyglr->yytop + 1 + yymore);
}

/* Pushes the value and location of the lookahead, as a symbol that spans `yywidth` tokens. */
static YYINLINE void yypush_lookahead(struct yyglr *yyglr, YYPTRDIFF_T yystate, unsigned yywidth)
{
    int yytop = ++yyglr->yytop;
    YYSTATE_AT(yytop) = YY_CAST(yy_state_t, yystate);
    YYPOSITION_AT(yytop) = yytop > 0 ? YYPOSITION_AT(yytop - 1) + yywidth : 0;
    YYVALUE_OF(YYVALUE_AT(yytop)) = yylval;
    YYIF_LOCATIONS(YYLOCATION_AT(yytop) = yylloc);
}

static YYINLINE void yypush_node(struct yyglr *yyglr, const struct yynode *yynode)
{
    int yytop = ++yyglr->yytop;
    YYSTATE_AT(yytop) = YY_CAST(yy_state_t, yynode->yystate);
    YYPOSITION_AT(yytop) = yynode->yyposition;
    YYVALUE_AT(yytop) = yynode->yyvalue;
    YYIF_LOCATIONS(YYLOCATION_AT(yytop) = yynode->yylocation);
}

/* Gives a node the value and location that are on top of the stack. */
static YYINLINE void yycopy_top(const struct yyglr *yyglr, struct yynode *yynode)
{
    yynode->yyvalue = YYVALUE_AT(yyglr->yytop);
    YYIF_LOCATIONS(yynode->yylocation = YYLOCATION_AT(yyglr->yytop));
}

/* With no title there is no trace. */
static void yydiscard(const char *yytitle, int yykind,
                      YYSTYPE *yyvaluep YYAND_LOCATION(YYLTYPE *yylocationp) YYAND_FORMALS)
{
    YY_USE(yytitle), YY_USE(yykind), YY_USE(yyvaluep), YYUSE_FORMALS;
    YYIF_LOCATIONS(YY_USE(yylocationp));
    if (yytitle)
        YY_SYMBOL_PRINT(yytitle, yykind, yyvaluep, yylocationp);
    YYRUN_DESTRUCTOR(yykind, yyvaluep, yylocationp);
}

static void yydiscard_top(struct yyglr *yyglr, const char *yytitle YYAND_FORMALS)
{
    yydiscard(yytitle, YYSYMBOL_OF(YYTOP_STATE),
              &YYVALUE_OF(YYVALUE_AT(yyglr->yytop)) YYAND_LOCATION(&YYLOCATION_AT(yyglr->yytop))
                  YYAND_ACTUALS);
    yyglr->yytop--;
}

#if YYPARSER_CLASS
static void yyreport_exception(yyparser_t &yyparser, const yyparser_t::syntax_error &yyexception)
{
    YYDPRINTF((stderr, "Caught exception: %s\n", yyexception.what()));
    yyparser.error(yyexception);
}

#endif
static YYINLINE void yyread_token(struct yyglr *yyglr YYAND_FORMALS)
{
    YY_USE(yyglr), YYUSE_FORMALS;
    YYDPRINTF((stderr, "Reading a token\n"));
#if YYPARSER_CLASS
#if YY_EXCEPTIONS
    try {
        yychar = YYCALL_LEX();
    } catch (const yyparser_t::syntax_error &yyexception) {
        YYIF_LOCATIONS(yylloc = yyexception.location);
        yyreport_exception(yyparser, yyexception);
        yychar = YYERROR_CODE;
    }
#else
    yychar = YYCALL_LEX();
#endif
#else
    yychar = YYCALL_LEX();
#endif
}

/* The action of a state on the lookahead, which is read if there is none. */
static YYINLINE YYPTRDIFF_T yyconsult(struct yyglr *yyglr, YYPTRDIFF_T yystate YYAND_FORMALS)
{
    int yytoken;
    if (yychar == YYEMPTY_CODE)
        yyread_token(yyglr YYAND_ACTUALS);
    if (YYRARELY(yychar < 0))
        yychar = 0;
    yytoken = YYTRANSLATE(yychar);
    YYTRACE(yytrace_token(yytoken, &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS));
    if (YYRARELY(yytoken == YYERROR_SYMBOL))
        return YYERROR_ACTION;
    return yyaction_of(yystate, yytoken);
}
