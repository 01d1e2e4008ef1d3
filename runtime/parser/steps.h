/* The steps of the parser. Like the macros for actions, they use its locals and labels. */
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

#define YYSHIFT_TOKEN()                                         \
    do {                                                        \
        YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc); \
        YYPOPSTACK(-1);                                         \
        YYVALUE_OF(*yyvsp) = yylval;                            \
        YYIF_LOCATIONS(*yylsp = yylloc);                        \
        yychar = YYEMPTY_CODE;                                  \
        if (YYRARELY(yyerrstatus > 0))                          \
            yyerrstatus--;                                      \
        YYFORGET_TRIAL("shift");                                \
    } while (0)

/* Completes the top entry, whose value and location are in place. */
#define YYENTER(State)                                     \
    do {                                                   \
        *yyssp = YY_CAST(yy_state_t, State);               \
        YYTRACE(yytrace_state(yystackp->yystates, yyssp)); \
    } while (0)

#define YYSTACK_IS_FULL() YYRARELY(yyssp >= yylast)

/* Goes straight to the case of a rule that is known beforehand. */
#define YYREDUCE(Rule)     \
    do {                   \
        yyrule = (Rule);   \
        goto yyrule##Rule; \
    } while (0)

#define YYTRACE_TOKEN() \
    YYTRACE(yytrace_token(YY_CAST(int, yytoken), &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS))
#if YYP_STATES_AS_CODE

/* States that are written as code do only the usual things. For the rest they fall back on the
 * tables, which can take over in any state and hand back at the next reduction. */
#define YYSHIFT_INTO(State)    \
    do {                       \
        YYSHIFT_TOKEN();       \
        YYENTER(State);        \
        if (YYSTACK_IS_FULL()) \
            goto yygrow;       \
    } while (0)

/* After an empty rule, which makes the stack deeper. */
#define YYGROW_IF_FULL(Symbol, Usual)                        \
    do {                                                     \
        if (YYSTACK_IS_FULL()) {                             \
            yystate = yyfind_goto(yyssp[-1], Symbol, Usual); \
            goto yypushed;                                   \
        }                                                    \
    } while (0)

#define YYREAD_TOKEN()                                \
    do {                                              \
        YYDPRINTF((stderr, "Reading a token\n"));     \
        yytranslated = yychar = YYCALL_LEX();         \
        if (YYRARELY(!YYIS_KNOWN_CODE(yytranslated))) \
            goto yyclassify;                          \
        yytoken = YYSYMBOL_OF_CODE(yytranslated);     \
        if (YYRARELY(yytoken == YYERROR_SYMBOL))      \
            goto yyclassify;                          \
        YYTRACE_TOKEN();                              \
    } while (0)

#define YYNEED_TOKEN()                             \
    do {                                           \
        if (yychar == YYEMPTY_CODE)                \
            YYREAD_TOKEN();                        \
        else if (YYRARELY(yychar != yytranslated)) \
            goto yyclassify;                       \
        else                                       \
            YYTRACE_TOKEN();                       \
    } while (0)
#endif
