/* What an action may use. All of it refers to the locals and labels of the parsing function. */
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYEMPTY_CODE)
#define YYRECOVERING() (!!yyerrstatus)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYERRCODE YYUNDEFINED_CODE

#define YYBACKUP(Token, Value)                                 \
    do {                                                       \
        if (yychar != YYEMPTY_CODE) {                          \
            YYCALL_ERROR(YY_("syntax error: cannot back up")); \
            YYERROR;                                           \
        }                                                      \
        yychar = (Token);                                      \
        yylval = (Value);                                      \
        YYPOPSTACK(yylen);                                     \
        yylen = 0;                                             \
        yystate = *yyssp;                                      \
        YYFORGET_TRIAL("YYBACKUP");                            \
        goto yydecide;                                         \
    } while (0)

/* The steps of the parser. */
#if YYP_LOCATIONS
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count), yylsp -= (Count))
#else
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count))
#endif

/* Points the locals at the entry of this index. */
#define YYSEEK_STACK(Depth)                                      \
    do {                                                         \
        YYPTRDIFF_T yyindex = (Depth);                           \
        yyssp = yystackp->yystates + yyindex;                    \
        yyvsp = yystackp->yyvalues + yyindex;                    \
        YYIF_LOCATIONS(yylsp = yystackp->yylocations + yyindex); \
        yylast = yystackp->yystates + yystackp->yycapacity - 1;  \
    } while (0)

#if YYP_DESTRUCTORS
#define YYDISCARD(Title, Kind, Value, Location)                                            \
    do {                                                                                   \
        YY_SYMBOL_PRINT(Title, Kind, Value, Location);                                     \
        yydestroy_value(YY_CAST(int, Kind), Value YYAND_LOCATION(Location) YYAND_ACTUALS); \
    } while (0)
#else
#define YYDISCARD YY_SYMBOL_PRINT
#endif

#if YYP_LAC
/* One trial of a token serves until the token or the stack changes other than by a reduction. */
#define YYFORGET_TRIAL(Cause)                                                         \
    do {                                                                              \
        if (yytried != YYEMPTY_CODE)                                                  \
            YYDPRINTF((stderr, "LAC: initial context discarded due to " Cause "\n")); \
        yytried = YYEMPTY_CODE;                                                       \
    } while (0)
#define YYCHECK_TRIAL()                      \
    do {                                     \
        if (yychar != yytried)               \
            YYFORGET_TRIAL("yychar change"); \
    } while (0)
#else
#define YYFORGET_TRIAL(Cause) ((void)0)
#define YYCHECK_TRIAL() ((void)0)
#endif
#if YYP_LOCATIONS

#define YYLOCATE_RULE()                                \
    do {                                               \
        YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen); \
        yyerror_start = yyloc;                         \
    } while (0)
#endif

/* Before the action of a rule of this length, $$ and @$ get their defaults. */
#define YYBEGIN_RULE(Length)                                                                       \
    do {                                                                                           \
        yylen = (Length);                                                                          \
        yyval = (Length) > 0 ? yyvsp[1 - (Length)] : yyval_default;                                \
        YYIF_LOCATIONS(YYLOCATE_RULE());                                                           \
        YYTRACE(                                                                                   \
            yytrace_rule(YY_CAST(int, yyrule), yyssp, yyvsp YYAND_LOCATION(yylsp) YYAND_ACTUALS)); \
    } while (0)

/* After it, they take the place of the rule's symbols. */
#define YYEND_RULE(Length)                                                             \
    do {                                                                               \
        YYCHECK_TRIAL();                                                               \
        YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyrule], &YYVALUE_OF(yyval), &yyloc); \
        YYPOPSTACK((Length)-1);                                                        \
        *yyvsp = yyval;                                                                \
        YYIF_LOCATIONS(*yylsp = yyloc);                                                \
        yylen = 0;                                                                     \
    } while (0)

/* Enters a state that can only reduce, and so has the number of its rule. */
#define YYPASS_THROUGH(State)  \
    do {                       \
        yyrule = (State);      \
        YYRECORD_STATE(State); \
    } while (0)

#define YYRECORD_STATE(State)                              \
    do {                                                   \
        *yyssp = YY_CAST(yy_state_t, State);               \
        YYTRACE(yytrace_state(yystackp->yystates, yyssp)); \
    } while (0)
#if !YYP_PURE

/* The lookahead, and the number of syntax errors so far. */
int yychar;
YYSTYPE yylval;
#if YYP_LOCATIONS
YYLTYPE yylloc YYFIRST_LOCATION;
#endif
int yynerrs;
#endif
