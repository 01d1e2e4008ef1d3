/* The steps of the parser. Like the macros for actions, they use its locals and labels. */
#if YYP_LOCATIONS
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count), yylsp -= (Count))
#else
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count))
#endif

/* Points the locals at the entry of this index. */
#define YYSEEK_STACK(Depth)                                      \
    do {                                                         \
        yyssp = yystackp->yystates + (Depth);                    \
        yyvsp = yystackp->yyvalues + (Depth);                    \
        YYIF_LOCATIONS(yylsp = yystackp->yylocations + (Depth)); \
    } while (0)

#define YYALARMED() YYRARELY(yyssp >= yystackp->yyalarm)

#if YYP_DESTRUCTORS
#define YYDISCARD(Title, Kind, Value, Location)                                            \
    do {                                                                                   \
        YY_SYMBOL_PRINT(Title, Kind, Value, Location);                                     \
        yydestroy_value(YY_CAST(int, Kind), Value YYAND_LOCATION(Location) YYAND_ACTUALS); \
    } while (0)
#else
#define YYDISCARD YY_SYMBOL_PRINT
#endif

/* For when yychar or the stack has changed other than by a reduction. */
#if YYP_LAC
#define YYFORGET_TOKEN(Cause)                                                         \
    do {                                                                              \
        if (yytried)                                                                  \
            YYDPRINTF((stderr, "LAC: initial context discarded due to " Cause "\n")); \
        yytried = 0;                                                                  \
        yytoken = YYEMPTY_SYMBOL;                                                     \
    } while (0)
#else
#define YYFORGET_TOKEN(Cause) (yytoken = YYEMPTY_SYMBOL)
#endif

#define YYTRACE_TOKEN() \
    YYTRACE(yytrace_token(YY_CAST(int, yytoken), &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS))

#if YYP_PUSH
#define YYREAD_TOKEN() goto yyread
#else
#define YYREAD_TOKEN()                            \
    do {                                          \
        YYDPRINTF((stderr, "Reading a token\n")); \
        yychar = YYCALL_LEX();                    \
        if (YYRARELY(!YYIS_KNOWN_CODE(yychar)))   \
            goto yyclassify;                      \
        yytoken = YYSYMBOL_OF_CODE(yychar);       \
        if (YYRARELY(yytoken == YYERROR_SYMBOL))  \
            goto yylexical_error;                 \
        YYTRACE_TOKEN();                          \
    } while (0)
#endif

/* The same, where there may be a lookahead already, perhaps one that an action has set. */
#define YYNEED_TOKEN()                             \
    do {                                           \
        if (yytoken != YYEMPTY_SYMBOL)             \
            YYTRACE_TOKEN();                       \
        else if (YYRARELY(yychar != YYEMPTY_CODE)) \
            goto yyclassify;                       \
        else                                       \
            YYREAD_TOKEN();                        \
    } while (0)

/* A token is read only by a state that has a choice. A fused state is not even looked at. */
#define YYREDUCE_IF_CERTAIN()                                   \
    do {                                                        \
        if ((yyrule = yystate) < YYFIRST_ROW)                   \
            goto yyreduce;                                      \
        if ((yyrule = yytable[yystate].yyaction) < YYFIRST_ROW) \
            goto yyreduce;                                      \
    } while (0)

/* Completes the top entry, whose value and location are in place. */
#define YYENTER(State)                                     \
    do {                                                   \
        *yyssp = YY_CAST(yy_state_t, State);               \
        YYTRACE(yytrace_state(yystackp->yystates, yyssp)); \
    } while (0)

#define YYSHIFT_INTO(State)                                     \
    do {                                                        \
        YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc); \
        YYPOPSTACK(-1);                                         \
        YYVALUE_OF(*yyvsp) = yylval;                            \
        YYIF_LOCATIONS(*yylsp = yylloc);                        \
        yychar = YYEMPTY_CODE;                                  \
        YYFORGET_TOKEN("shift");                                \
        YYENTER(State);                                         \
        if (YYALARMED())                                        \
            goto yycount_shift;                                 \
    } while (0)

#if YYP_LOCATIONS
#define YYLOCATE_RULE(Length)                          \
    do {                                               \
        yylen = (Length);                              \
        YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen); \
        yyerror_start = yyloc;                         \
    } while (0)
#endif

/* The part of a reduction that gains little from constants. It stands once, before the switch,
 * unless states are code and jump straight to the cases. */
#define YYPREPARE_RULE(Length)                                                                     \
    do {                                                                                           \
        yychar_before = yychar;                                                                    \
        YYIF_LOCATIONS(YYLOCATE_RULE(Length));                                                     \
        YYTRACE(                                                                                   \
            yytrace_rule(YY_CAST(int, yyrule), yyssp, yyvsp YYAND_LOCATION(yylsp) YYAND_ACTUALS)); \
    } while (0)

/* Before the action of a rule of this length, $$ and @$ get their defaults. */
#define YYBEGIN_RULE(Length)                                        \
    do {                                                            \
        YYPREPARE_IN_CASE(Length);                                  \
        yylen = (Length);                                           \
        yyval = (Length) > 0 ? yyvsp[1 - (Length)] : yyval_default; \
    } while (0)

/* After it, they take the place of the rule's symbols. */
#define YYEND_RULE(Length)                                                             \
    do {                                                                               \
        if (YYRARELY(yychar != yychar_before))                                         \
            YYFORGET_TOKEN("yychar change");                                           \
        YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyrule], &YYVALUE_OF(yyval), &yyloc); \
        YYPOPSTACK((Length)-1);                                                        \
        *yyvsp = yyval;                                                                \
        YYIF_LOCATIONS(*yylsp = yyloc);                                                \
        yylen = 0;                                                                     \
    } while (0)

#if YYP_STATES_AS_CODE
#define YYPREPARE_IN_CASE YYPREPARE_RULE

/* States that are written as code do only the usual things. For the rest they fall back on the
 * tables, which can take over in any state and hand back at the next reduction. */
#define YYREDUCE(Rule)     \
    do {                   \
        yyrule = (Rule);   \
        goto yyrule##Rule; \
    } while (0)

/* After an empty rule, which makes the stack deeper. */
#define YYGROW_IF_FULL(Symbol, Usual)                        \
    do {                                                     \
        if (YYALARMED()) {                                   \
            yystate = yyfind_goto(yyssp[-1], Symbol, Usual); \
            goto yypushed;                                   \
        }                                                    \
    } while (0)
#else
#define YYPREPARE_IN_CASE(Length) ((void)0)

/* Accepting and failing have no location and no trace. Without those, the test can be saved. */
#if YYP_LOCATIONS
#define YYIS_REDUCTION(Rule) ((Rule) >= YYFIRST_RULE && (Rule) != YYERROR_RULE)
#else
#define YYIS_REDUCTION(Rule) (!YYTRACING || ((Rule) >= YYFIRST_RULE && (Rule) != YYERROR_RULE))
#endif
#endif
