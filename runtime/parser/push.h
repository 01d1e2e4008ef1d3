/* A push parser, which keeps between tokens what yyparse keeps in its locals. */
struct yypstate {
    struct yystack yystack;
    YYPTRDIFF_T yydepth; /* the index of the top entry */
    int yyerrstatus;
    int yywaiting; /* for a token; otherwise the next one starts a parse */
#if YYPARSER_SEVERAL_STARTS
    int yystart_code; /* of the token that selects the start symbol */
#endif
#if YYPARSER_PURE
    int yynerrs;
#endif
    yy_state_t yyssa[YYINITDEPTH];
    yyvalue_t yyvsa[YYINITDEPTH];
#if YYPARSER_LOCATIONS
    YYLTYPE yylsa[YYINITDEPTH];
#endif
};
#if !YYPARSER_PURE

/* An impure parser has its lookahead in globals, so there can be only one. */
static int yypstate_exists;
#endif

yypstate *yypstate_new(void)
{
    yypstate *yyps;
#if !YYPARSER_PURE
    if (yypstate_exists)
        return YY_NULLPTR;
#endif
    yyps = YY_CAST(yypstate *, YYMALLOC(sizeof *yyps));
    if (!yyps)
        return YY_NULLPTR;
    yymake_objects(yyps, 1);
    yystart_stack(&yyps->yystack, yyps->yyssa, yyps->yyvsa YYAND_LOCATION(yyps->yylsa),
                  YYINITDEPTH);
    yyps->yydepth = 0;
    yyps->yyerrstatus = 0;
    yyps->yywaiting = 0;
#if YYPARSER_SEVERAL_STARTS
    yyps->yystart_code = YYFIRST_START_CODE;
#endif
#if YYPARSER_PURE
    yyps->yynerrs = 0;
#else
    yypstate_exists = 1;
#endif
    return yyps;
}
#if YYPARSER_SEVERAL_STARTS

static yypstate *yypstate_from(int yystart_code)
{
    yypstate *yyps = yypstate_new();
    if (yyps)
        yyps->yystart_code = yystart_code;
    return yyps;
}
#endif

void yypstate_delete(yypstate *yyps)
{
    if (!yyps)
        return;
    YYRELEASE_STACK(&yyps->yystack);
    yyunmake_objects(yyps, 1);
    YYFREE(yyps);
#if !YYPARSER_PURE
    yypstate_exists = 0;
#endif
}
