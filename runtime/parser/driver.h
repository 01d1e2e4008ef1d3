/* The parser. It is one function, because actions use its locals and jump to its labels. */
#if YYP_PUSH && YYP_PURE
int yypush_parse(yypstate *yyps, int yypushed_char,
                 YYSTYPE const *yypushed_val YYAND_LOCATION(YYLTYPE *yypushed_loc) YYAND_FORMALS)
#elif YYP_PUSH
int yypush_parse(yypstate *yyps YYAND_FORMALS)
#elif YYP_SEVERAL_STARTS
static int yyparse_from(int yystart_code YYAND_FORMALS)
#else
int yyparse(YYFORMALS)
#endif
{
#if YYP_PURE
    int yychar = YYEMPTY_CODE;
    YYSTYPE yylval = YYVALUE_OF(yyval_default);
#if YYP_LOCATIONS
    YYLTYPE yylloc = yyloc_default;
#endif
    int yynerrs = 0;
#elif YYP_PUSH
    int yypushed_char = yychar;
    YYSTYPE yygiven_val = yylval;
    YYSTYPE const *yypushed_val = &yygiven_val;
#if YYP_LOCATIONS
    YYLTYPE yygiven_loc = yylloc;
    YYLTYPE *yypushed_loc = &yygiven_loc;
#endif
#endif
#if YYP_PUSH
    struct yystack *const yystackp = &yyps->yystack;
    int yyhas_token = 1; /* the pushed token is not yet the lookahead */
#else
    yy_state_t yyssa[YYINITDEPTH];
    yyvalue_t yyvsa[YYINITDEPTH];
#if YYP_LOCATIONS
    YYLTYPE yylsa[YYINITDEPTH];
#endif
    struct yystack yystackp[1];
#endif
    yy_state_t *yyssp; /* the top of each stack */
    yyvalue_t *yyvsp;
#if YYP_LOCATIONS
    YYLTYPE *yylsp;
#endif
    YYPTRDIFF_T yystate = YYINITIAL_STATE;
    YYPTRDIFF_T yyrule;
    YYPTRDIFF_T yylhs = 0;                /* the nonterminal of the rule */
    YYPTRDIFF_T yytoken = YYEMPTY_SYMBOL; /* the symbol of yychar, once it has been looked up */
    int yychar_before = YYEMPTY_CODE;     /* before an action, which may change it */
    int yylen = 0;       /* the entries on top of the stack that belong to a running action */
    int yyerrstatus = 0; /* the tokens to shift before another error is reported */
    int yyresult;
    yyvalue_t yyval; /* $$ */
#if YYP_LOCATIONS
    YYLTYPE yyloc = yyloc_default; /* @$ */
    YYLTYPE yyerror_start;         /* the first thing that error recovery has dropped */
#endif
#if YYP_LAC
    int yytried = 0; /* the lookahead has had its trial */
#endif

    YYUSE_FORMALS;
#if YYP_PUSH
    if (yyps->yywaiting) {
        yyerrstatus = yyps->yyerrstatus;
        YYSEEK_STACK(yyps->yydepth);
#if YYP_PURE
        yynerrs = yyps->yynerrs;
#endif
        goto yyread;
    }
    yynerrs = 0;
#if YYP_LOCATIONS
    if (yypushed_loc)
        yylloc = *yypushed_loc;
#endif
#else
    yystackp->yystates = yyssa;
    yystackp->yyvalues = yyvsa;
    YYIF_LOCATIONS(yystackp->yylocations = yylsa);
    yystackp->yycapacity = YYINITDEPTH;
    yystackp->yyblock = YY_NULLPTR;
#endif
    YYSEEK_STACK(0);
    yyset_alarm(yystackp, 0);
    *yyssp = YYINITIAL_STATE;
    YYDPRINTF((stderr, "Starting parse\n"));
    YYIF_LOCATIONS(yyerror_start = yylloc);
    yychar = YYEMPTY_CODE;
#if YYP_INITIAL_ACTION
#include "slot/initial_action.h"
#if YYP_PUSH && YYP_LOCATIONS
    if (yypushed_loc)
        *yypushed_loc = yylloc;
#endif
#endif
#if YYP_SEVERAL_STARTS && YYP_PUSH
    yychar = yyps->yystart_code;
#elif YYP_SEVERAL_STARTS
    yychar = yystart_code;
#endif
    YYVALUE_OF(*yyvsp) = yylval;
    YYIF_LOCATIONS(*yylsp = yylloc);

    /* A grammar may have no use for these. */
    YY_USE(yylhs);
    if ((0))
        YYERROR;
    if ((0))
        YYNOMEM;
    if ((0))
        goto yyreplaced;

    /* The stack has one entry more, for yystate. Its value and location are in place. */
yypushed:
    YYENTER(yystate);
    if (YYALARMED())
        goto yycheck_room;
    goto yydecide;

    /* Likewise, where the stack is no deeper than it was. */
yyreplaced:
    YYENTER(yystate);

yydecide:
    YYREDUCE_IF_CERTAIN();
    YYNEED_TOKEN();

yyconsult:
    yystate = yyfind_action(yystate, yytoken);
    while (yystate < YYFIRST_REDUCTION) {
        YYSHIFT_INTO(yystate);
        YYREDUCE_IF_CERTAIN();
        YYREAD_TOKEN();
        yystate = yyfind_action(yystate, yytoken);
    }
    yyrule = yystate - YYFIRST_REDUCTION;
#if YYP_LAC
    if (!yytried) {
        int yyverdict;
        YYDPRINTF((stderr, "LAC: initial context established for %s\n",
                   yysymbol_name(YY_CAST(yysymbol_kind_t, yytoken))));
        yytried = 1;
        yyverdict = yytry_token(yyssp, yytoken);
        if (yyverdict == YYENOMEM)
            YYNOMEM;
        if (yyverdict != 0)
            goto yyerrlab;
    }
#endif

    /* Each case runs its action, and then goes on to the state after its nonterminal. */
yyreduce:
#if !YYP_STATES_AS_CODE
    if (YYIS_REDUCTION(yyrule))
        YYPREPARE_RULE(yyrule_length[yyrule]);
#endif
    switch (yyrule) {
#include "slot/rules.h"
    default:
        goto yyerrlab;
    }

#if YYP_STATES_AS_CODE
#include "slot/states.h"

#endif
#if YYP_PUSH
yyread:
    if (!yyhas_token)
        goto yywait;
    yyhas_token = 0;
    YYDPRINTF((stderr, "Reading a token\n"));
    yychar = yypushed_char;
    if (yypushed_val)
        yylval = *yypushed_val;
#if YYP_LOCATIONS
    if (yypushed_loc)
        yylloc = *yypushed_loc;
#endif

#endif
    /* Finds the symbol of any yychar. A negative one is the end of the input. */
yyclassify:
    if (yychar < 0)
        yychar = 0;
    yytoken = YYTRANSLATE(yychar);
    if (yytoken == YYERROR_SYMBOL)
        goto yylexical_error;
    YYTRACE_TOKEN();
    yystate = *yyssp;
    goto yyconsult;

#include "recovery.h"

yycount_shift:
    if (yyerrstatus > 0)
        yyerrstatus--;

yycheck_room:
    if (yyssp - yystackp->yystates >= yystackp->yycapacity - 1) {
#include "grow.h"
    }
    yyset_alarm(yystackp, yyerrstatus);
    yystate = *yyssp;
    goto yydecide;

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
    if (yychar != YYEMPTY_CODE)
        YYDISCARD("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &yylloc);
    YYPOPSTACK(yylen);
    YYTRACE(yytrace_stack(yystackp->yystates, yyssp));
    for (; yyssp != yystackp->yystates; YYPOPSTACK(1))
        YYDISCARD("Cleanup: popping", YYSYMBOL_OF(*yyssp), &YYVALUE_OF(*yyvsp), yylsp);
#if YYP_PUSH
    goto yysave;

yywait:
    YYDPRINTF((stderr, "Return for a new token:\n"));
    yyresult = YYPUSH_MORE;

yysave:
    yyps->yywaiting = yyresult == YYPUSH_MORE;
    yyps->yydepth = yyssp - yystackp->yystates;
    yyps->yyerrstatus = yyerrstatus;
#if YYP_PURE
    yyps->yynerrs = yynerrs;
#endif
#else
    YYRELEASE_STACK(yystackp);
    YY_USE(yynerrs);
#endif
    return yyresult;
}
