/* Lookahead correction: before it reduces on a token, the parser tries out whether the reductions
 * would ever let it shift that token. The trial runs no action and leaves the stack as it is. */

/* The states that a trial has pushed, above what it has left of the real stack. */
struct yytrial {
    const yy_state_t *yyreal_top;
    yy_state_t *yystates;
    YYPTRDIFF_T yycount;
    YYPTRDIFF_T yycapacity;
    yy_state_t yyfirst_states[YYLAC_INITDEPTH];
};

static YYPTRDIFF_T yytrial_top(const struct yytrial *yyt)
{
    return yyt->yycount > 0 ? yyt->yystates[yyt->yycount - 1] : *yyt->yyreal_top;
}

static void yytrial_pop(struct yytrial *yyt, YYPTRDIFF_T yycount)
{
    yyt->yycount -= yycount;
    if (yyt->yycount < 0) {
        yyt->yyreal_top += yyt->yycount;
        yyt->yycount = 0;
    }
}

static void yytrial_release(struct yytrial *yyt)
{
    if (yyt->yystates != yyt->yyfirst_states)
        YYFREE(yyt->yystates);
}

/* Returns 0 or YYENOMEM. */
static int yytrial_grow(struct yytrial *yyt YYAND_PARSER)
{
    YYPTRDIFF_T yycapacity = yynext_capacity(yyt->yycapacity, YYDEPTH_LIMIT);
    yy_state_t *yystates;
    YYPTRDIFF_T yyi;
    YYUSE_PARSER;
    if (yycapacity == 0) {
        YYDPRINTF((stderr, " (max size exceeded)"));
        return YYENOMEM;
    }
    yystates = YY_CAST(yy_state_t *, YYMALLOC(YY_CAST(YYSIZE_T, yycapacity) * sizeof(yy_state_t)));
    if (!yystates) {
        YYDPRINTF((stderr, " (realloc failed)"));
        return YYENOMEM;
    }
#if YYPARSER_LAC_MEMORY_TRACE
    YYDPRINTF((stderr, " (realloc)"));
#endif
    for (yyi = 0; yyi < yyt->yycount; yyi++)
        yystates[yyi] = yyt->yystates[yyi];
    yytrial_release(yyt);
    yyt->yystates = yystates;
    yyt->yycapacity = yycapacity;
    return 0;
}

static int yytrial_run(struct yytrial *yyt, YYPTRDIFF_T yytoken YYAND_PARSER)
{
    for (;;) {
        YYPTRDIFF_T yyaction = yyaction_of(yytrial_top(yyt), yytoken);
        YYPTRDIFF_T yyrule = yyaction - YYFIRST_REDUCTION;
        YYPTRDIFF_T yystate;
        if (yyaction == YYERROR_ACTION) {
            YYDPRINTF((stderr, " Err"));
            return 1;
        }
        if (yyaction < YYFIRST_REDUCTION) {
            YYDPRINTF((stderr, " S%d", YYSTATE_NUMBER(yyaction)));
#if YYPARSER_FALLBACKS
            if (YYFALLS_BACK(yytrial_top(yyt), yytoken))
                return 2;
#endif
            return 0;
        }
        YYDPRINTF((stderr, " R%d", YY_CAST(int, yyrule)));
        yytrial_pop(yyt, yyrule_length[yyrule]);
        yystate = yystate_after(yytrial_top(yyt), yyrule);
        if (yyt->yycount == yyt->yycapacity && yytrial_grow(yyt YYAND_THIS_PARSER) != 0)
            return YYENOMEM;
        yyt->yystates[yyt->yycount++] = YY_CAST(yy_state_t, yystate);
        YYDPRINTF((stderr, " G%d", YYSTATE_NUMBER(yystate)));
    }
}

/* Returns 0 if the token would be shifted, 1 if it would not, 2 if only as its %fallback, or
 * YYENOMEM. */
static int yytry_token(const yy_state_t *yyssp, YYPTRDIFF_T yytoken YYAND_PARSER)
{
    struct yytrial yyt;
    int yyverdict;
    YYDPRINTF(
        (stderr, "LAC: checking lookahead %s:", yysymbol_name(YY_CAST(yysymbol_kind_t, yytoken))));
#if !YYPARSER_METHOD
    if (yytoken == YYUNDEFINED_SYMBOL) {
        YYDPRINTF((stderr, " Always Err\n"));
        return 1;
    }
#endif
    yyt.yyreal_top = yyssp;
    yyt.yystates = yyt.yyfirst_states;
    yyt.yycount = 0;
    yyt.yycapacity = YYLAC_INITDEPTH;
    yyverdict = yytrial_run(&yyt, yytoken YYAND_THIS_PARSER);
    YYDPRINTF((stderr, "\n"));
    yytrial_release(&yyt);
    return yyverdict;
}

/* Likewise, before the first reduction on a lookahead. */
static int yytry_lookahead(const yy_state_t *yyssp, YYPTRDIFF_T yytoken YYAND_PARSER)
{
    YYDPRINTF((stderr, "LAC: initial context established for %s\n",
               yysymbol_name(YY_CAST(yysymbol_kind_t, yytoken))));
    return yytry_token(yyssp, yytoken YYAND_THIS_PARSER);
}
