/* The steps of the parser. They are macros because they work on its locals, but none jumps. */

/* ---- The stack ---- */

#if YYPARSER_LOCATIONS
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count), yylsp -= (Count))
#else
#define YYPOPSTACK(Count) (yyssp -= (Count), yyvsp -= (Count))
#endif
#define YYPOP(Count) (YYDESTROY_ENTRIES(Count), YYPOPSTACK(Count))

/* Takes in the entry above the top, whose value and location are in place. */
#define YYPUSH_ENTRY() YYPOPSTACK(-1)

/* Gives the top entry its state. */
#define YYENTER(State)                                                       \
    do {                                                                     \
        *yyssp = YY_CAST(yy_state_t, State);                                 \
        YYTRACE(yytrace_state(yystackp->yystates, yyssp YYAND_THIS_PARSER)); \
    } while (0)

#define YYDEPTH() (yyssp - yystackp->yystates)
#define YYIS_FULL() YYRARELY(yyssp >= yystackp->yylast)
#define YYTRACE_STACK() YYTRACE(yytrace_stack(yystackp->yystates, yyssp YYAND_THIS_PARSER))

/* Points the locals at the entry of this index. */
#define YYSEEK_STACK(Depth)                                      \
    do {                                                         \
        yyssp = yystackp->yystates + (Depth);                    \
        yyvsp = yystackp->yyvalues + (Depth);                    \
        YYIF_LOCATIONS(yylsp = yystackp->yylocations + (Depth)); \
    } while (0)

/* Makes the stack longer, if it can. */
#define YYGROW()                                            \
    do {                                                    \
        const YYPTRDIFF_T yydepth = YYDEPTH();              \
        YYGROW_STACK(yystackp, yydepth + 1, YYDEPTH_LIMIT); \
        YYSEEK_STACK(yydepth);                              \
    } while (0)
#define YYFAIL_TO_GROW YYNOMEM
#if YYPARSER_METHOD
#define YYTRACE_GROWTH() ((void)0)
#else
#define YYTRACE_GROWTH() \
    YYDPRINTF(           \
        (stderr, "Stack size increased to %lu\n", YY_CAST(unsigned long, yystackp->yycapacity)))

/* The grammar may move the arrays itself, and then owns what it moves them to. */
#ifdef yyoverflow
#define YYOVERFLOWING(Array) \
    &yystackp->Array, (yydepth + 1) * YY_CAST(YYPTRDIFF_T, sizeof *yystackp->Array)
#define YYCALL_OVERFLOW(Arguments) yyoverflow Arguments
#undef YYGROW
#define YYGROW()                                                                             \
    do {                                                                                     \
        const YYPTRDIFF_T yydepth = YYDEPTH();                                               \
        YYCALL_OVERFLOW((YY_("memory exhausted"), YYOVERFLOWING(yystates),                   \
                         YYOVERFLOWING(yyvalues) YYAND_LOCATION(YYOVERFLOWING(yylocations)), \
                         &yystackp->yycapacity));                                            \
        yyset_capacity(yystackp, yystackp->yycapacity);                                      \
        YYSEEK_STACK(yydepth);                                                               \
    } while (0)
#undef YYFAIL_TO_GROW
#define YYFAIL_TO_GROW YYABORT
#endif
#endif

/* ---- The lookahead ---- */

/* For when yychar or the stack has changed other than by a reduction. */
#if YYPARSER_LAC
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
    YYTRACE(yytrace_token(yytoken, &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS))

/* Reads a token. Is false if it is no plain one, and has yet to be classified. */
#define YYREAD_TOKEN()                                                                       \
    (YYNEXT_CODE(), !YYRARELY(!YYIS_KNOWN_CODE(yychar)) &&                                   \
                        !YYRARELY((yytoken = YYSYMBOL_OF_CODE(yychar)) == YYERROR_SYMBOL) && \
                        (YYTRACE_TOKEN(), 1))

/* The same, where there may be a lookahead already, perhaps one that an action has set. */
#define YYNEED_TOKEN()                                \
    (yytoken != YYEMPTY_SYMBOL ? (YYTRACE_TOKEN(), 1) \
                               : !YYRARELY(yychar != YYEMPTY_CODE) && YYREAD_TOKEN())

#define YYTRACE_READING() YYTRACE(yytrace_line("Reading a token" YYAND_THIS_PARSER))

/* ---- Shift ---- */

#define YYSHIFT(State)                                          \
    do {                                                        \
        YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc); \
        YYIF_LOCATIONS(YYMOVE_LOCATION(yylsp[1], yylloc));      \
        YYMOVE_VALUE(yytoken, YYVALUE_OF(yyvsp[1]), yylval);    \
        YYPUSH_ENTRY();                                         \
        yychar = YYEMPTY_CODE;                                  \
        YYFORGET_TOKEN("shift");                                \
        if (YYRARELY(yyerrstatus))                              \
            yyerrstatus--;                                      \
        YYENTER(State);                                         \
    } while (0)

/* ---- Reduce ---- */

/* Sets yyrule if yystate has no choice, and so reads no token. A fused state is its own rule. */
#define YYCAN_ONLY_REDUCE() \
    ((yyrule = yystate) < YYFIRST_ROW || (yyrule = yytable[yystate].yyaction) < YYFIRST_ROW)

#if YYPARSER_LOCATIONS
/* Only an error token shows where recovery began. */
#if YYPARSER_RECOVERS
#define YYMARK_ERROR_START(Location) (yyerror_start = (Location))
#else
#define yyerror_start yylloc
#define YYMARK_ERROR_START(Location) ((void)0)
#endif

#define YYLOCATE_RULE(Length)                  \
    do {                                       \
        yylen = (Length);                      \
        YYLOCATE(yyloc, yylsp - yylen, yylen); \
        YYMARK_ERROR_START(yyloc);             \
    } while (0)
#endif

/* The part of a reduction that gains little from constants. It stands once, before the switch,
 * unless states are code and jump straight to the cases. */
#define YYPREPARE_RULE(Length)                                            \
    do {                                                                  \
        yychar_before = yychar;                                           \
        YYIF_LOCATIONS(YYLOCATE_RULE(Length));                            \
        YYTRACE(yytrace_rule(yystackp, YYDEPTH(), yyrule YYAND_ACTUALS)); \
    } while (0)

#if YYPARSER_STATES_AS_CODE
#define YYPREPARE_IN_CASE YYPREPARE_RULE
#else
#define YYPREPARE_IN_CASE(Length) ((void)0)

/* Accepting and failing have no location and no trace. Without those, the test can be saved. */
#if YYPARSER_LOCATIONS
#define YYIS_REDUCTION(Rule) ((Rule) >= YYFIRST_RULE && (Rule) != YYERROR_RULE)
#else
#define YYIS_REDUCTION(Rule) (!YYTRACING || ((Rule) >= YYFIRST_RULE && (Rule) != YYERROR_RULE))
#endif
#endif

/* Before the action of a rule of this length, $$ and @$ get their defaults. */
#define YYBEGIN_RULE(Length)       \
    do {                           \
        YYPREPARE_IN_CASE(Length); \
        yylen = (Length);          \
        YYMAKE_RESULT(Length);     \
    } while (0)

#define YYEND_ACTION(Result)                                                            \
    do {                                                                                \
        if (YYRARELY(yychar != yychar_before))                                          \
            YYFORGET_TOKEN("yychar change");                                            \
        YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyrule], &YYVALUE_OF(Result), &yyloc); \
        yylen = 0;                                                                      \
    } while (0)

/* Once the rule's symbols are popped, $$ and @$ take their place. */
#define YYPUSH_RESULT(Move)                               \
    do {                                                  \
        YYIF_LOCATIONS(YYMOVE_LOCATION(yylsp[1], yyloc)); \
        Move;                                             \
        YYRELEASE_RESULT();                               \
        YYPUSH_ENTRY();                                   \
    } while (0)

#define YYEND_RULE(Length)                      \
    do {                                        \
        YYEND_ACTION(yyval);                    \
        YYPOP(Length);                          \
        YYPUSH_RESULT(YYMOVE_RESULT(yyvsp[1])); \
    } while (0)

/* The whole of a rule with no action, whose $1 stays where it is and becomes $$. */
#define YYKEEP_FIRST(Length, Pop)                       \
    do {                                                \
        YYPREPARE_IN_CASE(Length);                      \
        YYEND_ACTION(yyvsp[1 - (Length)]);              \
        Pop;                                            \
        YYIF_LOCATIONS(YYMOVE_LOCATION(*yylsp, yyloc)); \
    } while (0)

/* ---- Recover ---- */

/* As with bison, YYERROR counts in yynerrs only in C. */
#if YYPARSER_METHOD
#define YYCOUNT_REJECTION() ((void)0)
#else
#define YYCOUNT_REJECTION() (yynerrs++)
#endif

#define YYDISCARD_LOOKAHEAD(Title)                               \
    do {                                                         \
        YYDISCARD(Title, YYTRANSLATE(yychar), &yylval, &yylloc); \
        YYDESTROY_LOOKAHEAD();                                   \
    } while (0)

#define YYDISCARD_TOP(Title)                                               \
    do {                                                                   \
        YYDISCARD(Title, YYSYMBOL_OF(*yyssp), &YYVALUE_OF(*yyvsp), yylsp); \
        YYPOP(1);                                                          \
    } while (0)

/* Its state is yet to be entered. */
#define YYSHIFT_ERROR()                                                                \
    do {                                                                               \
        YYFORGET_TOKEN("error recovery");                                              \
        YYMAKE_FILLER(YYVALUE_OF(yyvsp[1]));                                           \
        YYIF_LOCATIONS(YYLOCATE_ERROR(yylsp[1], yylsp[0], yyerror_start));             \
        YY_SYMBOL_PRINT("Shifting", YYERROR_SYMBOL, &YYVALUE_OF(yyvsp[1]), &yylsp[1]); \
        YYPUSH_ENTRY();                                                                \
    } while (0)
