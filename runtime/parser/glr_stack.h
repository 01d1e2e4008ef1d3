/* The LR stack and the lookahead of a GLR parser. */

/* The symbol that a state was entered by. */
#define YYSYMBOL_OF(State) yystate_symbol[YYSTATE_NUMBER(State)]

/* The state after the end of the input, whose rule is that of a start symbol. */
#define YYIS_FINAL(State) (yytable[State].yyaction < YYFIRST_RULE)

#define YYTOP_STATE (yyglr->yyentries[yyglr->yytop].yystate)

static int yygrow_stack(struct yyglr *yyglr, int yyneeded)
{
    int yycount = yyglr->yytop + 1, yyroom = yyroom_for(yyneeded);
#if YYP_LOCATIONS
    if (!yymove_array(&yyglr->yylocations, yycount, yyroom, sizeof(YYLTYPE)))
        return 0;
#endif
    if (!yymove_array(&yyglr->yyvalues, yycount, yyroom, sizeof(yyvalue_t)) ||
        !yymove_array(&yyglr->yyentries, yycount, yyroom, sizeof(struct yyentry)))
        return 0;
    yyglr->yyroom = yyroom;
    return 1;
}

/* Makes room for more entries, or returns 0. */
static YYINLINE int yyreserve_stack(struct yyglr *yyglr, int yymore)
{
    return !YYRARELY(yyglr->yytop + yymore >= yyglr->yyroom) ||
           yygrow_stack(yyglr, yyglr->yytop + 1 + yymore);
}

/* Pushes the value and location of the lookahead, as a symbol that spans `yywidth` tokens. */
static YYINLINE void yypush_lookahead(struct yyglr *yyglr, YYPTRDIFF_T yystate, unsigned yywidth)
{
    int yytop = ++yyglr->yytop;
    struct yyentry *yyentry = &yyglr->yyentries[yytop];
    yyentry->yystate = YY_CAST(int, yystate);
    yyentry->yyposition = yytop > 0 ? yyentry[-1].yyposition + yywidth : 0;
    YYVALUE_OF(yyglr->yyvalues[yytop]) = yylval;
    YYIF_LOCATIONS(yyglr->yylocations[yytop] = yylloc);
}

static YYINLINE void yypush_node(struct yyglr *yyglr, const struct yynode *yynode)
{
    int yytop = ++yyglr->yytop;
    yyglr->yyentries[yytop] = yynode->yyentry;
    yyglr->yyvalues[yytop] = yynode->yyvalue;
    YYIF_LOCATIONS(yyglr->yylocations[yytop] = yynode->yylocation);
}

/* Gives a node the value and location that are on top of the stack. */
static YYINLINE void yycopy_top(const struct yyglr *yyglr, struct yynode *yynode)
{
    yynode->yyvalue = yyglr->yyvalues[yyglr->yytop];
    YYIF_LOCATIONS(yynode->yylocation = yyglr->yylocations[yyglr->yytop]);
}

static void yydiscard(const char *yytitle, int yykind,
                      YYSTYPE *yyvaluep YYAND_LOCATION(YYLTYPE *yylocationp) YYAND_FORMALS)
{
    YY_USE(yytitle), YY_USE(yykind), YY_USE(yyvaluep), YYUSE_FORMALS;
    YYIF_LOCATIONS(YY_USE(yylocationp));
    YY_SYMBOL_PRINT(yytitle, yykind, yyvaluep, yylocationp);
#if YYP_DESTRUCTORS
    yydestroy_value(yykind, yyvaluep YYAND_LOCATION(yylocationp) YYAND_ACTUALS);
#endif
}

static void yydiscard_top(struct yyglr *yyglr, const char *yytitle YYAND_FORMALS)
{
    yydiscard(yytitle, YYSYMBOL_OF(YYTOP_STATE),
              &YYVALUE_OF(yyglr->yyvalues[yyglr->yytop])
                  YYAND_LOCATION(&yyglr->yylocations[yyglr->yytop]) YYAND_ACTUALS);
    yyglr->yytop--;
}

/* The action of a state on the lookahead, which is read if there is none. */
static YYINLINE YYPTRDIFF_T yyconsult(struct yyglr *yyglr, YYPTRDIFF_T yystate YYAND_FORMALS)
{
    int yytoken;
    YY_USE(yyglr), YYUSE_FORMALS;
    if (yychar == YYEMPTY_CODE) {
        YYDPRINTF((stderr, "Reading a token\n"));
        yychar = YYCALL_LEX();
    }
    if (YYRARELY(yychar < 0))
        yychar = 0;
    yytoken = YYTRANSLATE(yychar);
    YYTRACE(yytrace_token(yytoken, &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS));
    if (YYRARELY(yytoken == YYERROR_SYMBOL))
        return YYERROR_ACTION;
    return yyaction_of(yystate, yytoken);
}

/* An action past YYERROR_ACTION is a conflict, and says where its choices start in yychoices. They
 * are the reductions that an LR parser would pass over, YYLAST_CHOICE, and the action it would
 * take.
 */
#define YYLAST_CHOICE YYFIRST_REDUCTION
#define YYFIRST_CHOICE(Action) YY_CAST(int, (Action) - (YYERROR_ACTION + 1))
