/* The circumstances of a syntax error. */

/* Returns 1 if the parser expects the token, 0 if not, or YYENOMEM. */
static int yyexpects(const yy_state_t *yyssp, int yytoken YYAND_PARSER)
{
#if YYPARSER_LAC
    int yyverdict =
        yytoken == YYUNDEFINED_SYMBOL ? 1 : yytry_token(yyssp, yytoken YYAND_THIS_PARSER);
    return yyverdict < 0 ? yyverdict : !yyverdict;
#else
    /* A default reduction says nothing about what may come. */
    YYPTRDIFF_T yyaction = yyaction_of(*yyssp, yytoken);
    YYUSE_PARSER;
#if YYPARSER_FALLBACKS
    if (YYFALLS_BACK(*yyssp, yytoken))
        return 0;
#endif
    return yyaction != YYERROR_ACTION && yyaction != yydefault_of(*yyssp);
#endif
}

/* Lists the expected tokens, or with a null array counts them. Returns their number, 0 if there are
 * more than `yyroom`, or YYENOMEM. If there are none, the array starts with the empty symbol. */
static int yylist_expected(const yy_state_t *yyssp, yysymbol_kind_t yyexpected[],
                           int yyroom YYAND_PARSER)
{
    int yycount = 0;
    int yytoken;
    for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
        int yyanswer = yytoken != YYERROR_SYMBOL ? yyexpects(yyssp, yytoken YYAND_THIS_PARSER) : 0;
        if (yyanswer < 0)
            return yyanswer;
        if (yyanswer == 0)
            continue;
        if (yyexpected) {
            if (yycount == yyroom)
                return 0;
            yyexpected[yycount] = YY_CAST(yysymbol_kind_t, yytoken);
        }
        yycount++;
    }
    if (yyexpected && yycount == 0 && yyroom > 0)
        yyexpected[0] = YY_CAST(yysymbol_kind_t, YYEMPTY_SYMBOL);
    return yycount;
}
#if YYPARSER_PUSH

static YYINLINE int yypstate_expected_tokens(const yypstate *yyps, yysymbol_kind_t yyexpected[],
                                             int yyroom)
{
    return yylist_expected(yyps->yystack.yystates + yyps->yydepth, yyexpected, yyroom);
}
#endif
#if !YYPARSER_SIMPLE_ERRORS && !YYPARSER_METHOD

typedef struct {
    const yy_state_t *yyssp;
    yysymbol_kind_t yytoken;
#if YYPARSER_LOCATIONS
    YYLTYPE *yylocation;
#endif
#if YYPARSER_REPAIR
    const struct yyrepair *yyrepair;
#endif
} yypcontext_t;

static YYINLINE int yypcontext_expected_tokens(const yypcontext_t *yyctx,
                                               yysymbol_kind_t yyexpected[], int yyroom)
{
    return yylist_expected(yyctx->yyssp, yyexpected, yyroom);
}

static YYINLINE yysymbol_kind_t yypcontext_token(const yypcontext_t *yyctx)
{
    return yyctx->yytoken;
}
#if YYPARSER_LOCATIONS

static YYINLINE YYLTYPE *yypcontext_location(const yypcontext_t *yyctx)
{
    return yyctx->yylocation;
}
#endif
#endif
#if YYPARSER_CUSTOM_ERRORS && !YYPARSER_METHOD

/* The grammar defines this. */
static int yyreport_syntax_error(const yypcontext_t *yyctx YYAND_FORMALS);
#endif
