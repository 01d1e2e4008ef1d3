/* The steps of the parser. They are macros because they work on its locals, but none jumps. */

/* The driver has one plain way to do each thing. The faster ways are for when nothing is unusual:
 * code need not be small, no trace is wanted, and no action has meddled. */
#ifndef YYSMALL
#ifdef __OPTIMIZE_SIZE__
#define YYSMALL 1
#else
#define YYSMALL 0
#endif
#endif
#if YYTRACING
#define YYIS_TRACED() YYRARELY(yydebug)
#else
#define YYIS_TRACED() (0)
#endif
#define YYGOES_PLAINLY() (YYSMALL || YYIS_TRACED())

/* Keeps a compiler from calling code unreachable because of how the parser is configured. */
static YYALWAYS_INLINE int yyopaque(int yycondition)
{
    return yycondition;
}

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
#define YYENTER(State) (*yyssp = YY_CAST(yy_state_t, State))

#define YYDEPTH() (yyssp - yystackp->yystates)
#define YYIS_EMPTY() (yyssp == yystackp->yystates)
#if YYPARSER_EXPLAINED_ERRORS
#define YYIS_FULL() \
    (YYRARELY(yyssp >= yystackp->yylast) || YYRARELY(YYNEEDS_NEW_HISTORY(yystackp->yyhistory)))
#else
#define YYIS_FULL() YYRARELY(yyssp >= yystackp->yylast)
#endif
#define YYTRACE_STATE() YYTRACE(yytrace_state(yystackp->yystates, yyssp YYAND_THIS_PARSER))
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

#if YYPARSER_LAC
#define YYFORGET_SYMBOL(Cause)                                                        \
    do {                                                                              \
        if (yytried)                                                                  \
            YYDPRINTF((stderr, "LAC: initial context discarded due to " Cause "\n")); \
        yytried = 0;                                                                  \
        yytoken = YYEMPTY_SYMBOL;                                                     \
    } while (0)
#else
#define YYFORGET_SYMBOL(Cause) (yytoken = YYEMPTY_SYMBOL)
#endif

/* For when yychar or the stack has changed other than by a shift or a reduction. */
#define YYFORGET_TOKEN(Cause)                                \
    do {                                                     \
        YYFORGET_SYMBOL(Cause);                              \
        YYIF_HISTORY(YYFORGET_HISTORY(yystackp->yyhistory)); \
    } while (0)

#define YYTRACE_TOKEN() \
    YYTRACE(yytrace_token(yytoken, &yylval YYAND_LOCATION(&yylloc) YYAND_ACTUALS))

/* Sets yytoken from yychar, or is false and leaves that to yyclassify. Where the codes of the
 * grammar's own tokens count up as their symbols do, the parser need not wait for a table. */
#if YYPARSER_CODES_IN_ORDER
#define YYFIRST_TOKEN 3
#define YYFIND_SYMBOL()                                                                  \
    (!YYRARELY(YY_CAST(unsigned, yychar) - YYFIRST_CODE >= YYNTOKENS - YYFIRST_TOKEN) && \
     (yytoken = yychar - (YYFIRST_CODE - YYFIRST_TOKEN)) != YYEMPTY_SYMBOL)
#else
#define YYFIND_SYMBOL()                     \
    (!YYRARELY(!YYIS_KNOWN_CODE(yychar)) && \
     !YYRARELY((yytoken = YYSYMBOL_OF_CODE(yychar)) == YYERROR_SYMBOL))
#endif

/* Reads a token. Is false if it has yet to be classified, or to be traced. */
#define YYSCAN_TOKEN() (YYNEXT_CODE(), YYFIND_SYMBOL() && !YYIS_TRACED())

#if YYPARSER_REPAIR
/* Is also false if the token is to come from the queue, or may need a repair. */
#define YYREAD_TOKEN()                                                                  \
    ((!YYIS_QUEUED() && (yystate = *yyssp, YYSCAN_TOKEN()) && YYMAY_FOLLOW(yystate)) || \
     YYDOUBT_TOKEN())
#define YYREAD_CODE() (YYIS_QUEUED() ? YYDOUBT_TOKEN() : YYSCAN_CODE())

/* Likewise, but also finds the action in the tables. A token to shift needs no closer look. */
#define YYREAD_ACTION()                                                   \
    ((!YYIS_QUEUED() && YYSCAN_TOKEN() &&                                 \
      ((yystate = yyfind_action(yystate, yytoken)) < YYFIRST_REDUCTION || \
       YYMAY_FOLLOW(*yyssp))) ||                                          \
     YYDOUBT_TOKEN())
#else
#define YYREAD_TOKEN() YYSCAN_TOKEN()
#define YYREAD_CODE() YYSCAN_CODE()
#endif

/* The same, where there may be a lookahead already, perhaps one that an action has set. */
#define YYNEED_TOKEN()                          \
    (yytoken != YYEMPTY_SYMBOL ? !YYIS_TRACED() \
                               : !YYRARELY(yychar != YYEMPTY_CODE) && YYREAD_TOKEN())

/* Both again, for a state that has no use for the symbol. */
#define YYSCAN_CODE() (YYNEXT_CODE(), yyopaque(!YYIS_TRACED()))
#define YYNEED_CODE() (yychar != YYEMPTY_CODE || YYREAD_CODE())

#define YYLACKS_TOKEN() YYRARELY(yytoken == YYEMPTY_SYMBOL)

#define YYTRACE_READING() YYTRACE(yytrace_line("Reading a token" YYAND_THIS_PARSER))

/* ---- Shift ---- */

#define YYSHIFT(State) YYSHIFT_BY(State, YYMOVE_VALUE(yytoken, YYVALUE_OF(yyvsp[1]), yylval))

/* `Move` brings the lookahead's value to the entry above the top. */
#define YYSHIFT_BY(State, Move)                            \
    do {                                                   \
        YYIF_LOCATIONS(YYMOVE_LOCATION(yylsp[1], yylloc)); \
        Move;                                              \
        YYPUSH_ENTRY();                                    \
        YYENTER(State);                                    \
        YYIF_HISTORY(YYRECORD_TOKEN(yystackp->yyhistory)); \
        yychar = YYEMPTY_CODE;                             \
        YYFORGET_SYMBOL("shift");                          \
        if (YYRARELY(yyerrstatus))                         \
            yyerrstatus--;                                 \
    } while (0)

/* ---- Reduce ---- */

/* Sets yyrule if yystate has no choice, and so reads no token. A fused state is its own rule. */
#define YYCAN_ONLY_REDUCE() \
    ((yyrule = yystate) < YYFIRST_ROW || (yyrule = yytable[yystate].yyaction) < YYFIRST_ROW)

#define YYWOULD_REDUCE(State, Rule) (yyfind_action(State, yytoken) == YYFIRST_REDUCTION + (Rule))

#if YYPARSER_LOCATIONS
/* Only an error token shows where recovery began. */
#if YYPARSER_RECOVERS
#define YYMARK_ERROR_START(Location) (yyerror_start = (Location))
#else
#define yyerror_start yylloc
#define YYMARK_ERROR_START(Location) ((void)0)
#endif

/* Gives @$ its default. */
#define YYLOCATE_RULE(Length)                  \
    do {                                       \
        yylen = (Length);                      \
        YYLOCATE(yyloc, yylsp - yylen, yylen); \
    } while (0)

/* Likewise, for a rule that keeps its first symbol: @$ goes straight to the place of @1. */
#if YYPARSER_METHOD
#define YYLOCATE_IN_PLACE(Rule, Length)               \
    do {                                              \
        YYLTYPE yyspan;                               \
        yyrule = (Rule);                              \
        YYLOCATE(yyspan, yylsp - (Length), Length);   \
        YYMARK_ERROR_START(yyspan);                   \
        YYMOVE_LOCATION(yylsp[1 - (Length)], yyspan); \
    } while (0)
#else
#define YYLOCATE_IN_PLACE(Rule, Length) \
    do {                                \
        yyrule = (Rule);                \
        YYLOCATE_RULE(Length);          \
        yylsp[1 - (Length)] = yyloc;    \
        yylen = 0;                      \
    } while (0)
#endif
#endif

/* Neither the error, nor a rule that accepts. */
#define YYIS_GRAMMAR_RULE(Rule) \
    (YY_CAST(YYSIZE_T, Rule) - YYFIRST_RULE < YY_CAST(YYSIZE_T, YYERROR_RULE - YYFIRST_RULE))

/* Whether anything is to be done before the switch on the rule. */
#if YYPARSER_LOCATIONS
#define YYPREPARES_RULES() (1)
#else
#define YYPREPARES_RULES() YYGOES_PLAINLY()
#endif

/* Before the action of a rule of this length, $$ gets its default. */
#define YYPREPARE_ACTION(Length)                   \
    do {                                           \
        yylen = (Length);                          \
        yychar_before = yychar;                    \
        YYIF_LOCATIONS(YYMARK_ERROR_START(yyloc)); \
        YYMAKE_RESULT(Length);                     \
    } while (0)

/* Small code has done so before the switch. */
#define YYBEGIN_RULE(Length)          \
    do {                              \
        if (!YYSMALL)                 \
            YYPREPARE_ACTION(Length); \
    } while (0)

/* Whether the rest of the reduction must go the plain way. An empty rule may fill the stack. */
#define YYIS_UNUSUAL(Length)                                                                 \
    (YYGOES_PLAINLY() || YYRARELY(yychar != yychar_before) || YYRARELY(yylen != (Length)) || \
     ((Length) == 0 && YYRARELY(yyssp + 1 >= yystackp->yylast)))

#define YYTRACE_RESULT(Value) \
    YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyrule], &YYVALUE_OF(Value), &yyloc)

/* Once the rule's symbols are popped, $$ and @$ take their place. */
#define YYPUSH_RESULT(Move)                               \
    do {                                                  \
        yylen = 0;                                        \
        YYIF_LOCATIONS(YYMOVE_LOCATION(yylsp[1], yyloc)); \
        Move;                                             \
        YYRELEASE_RESULT();                               \
        YYPUSH_ENTRY();                                   \
    } while (0)

#define YYREPLACE(Length)                       \
    do {                                        \
        YYPOP(Length);                          \
        YYPUSH_RESULT(YYMOVE_RESULT(yyvsp[1])); \
    } while (0)

/* In a rule with no action, once the others are popped, $1 stays where it is and is $$. */
#if YYPARSER_METHOD && YYPARSER_LOCATIONS
#define YYKEEP_FIRST() (yylen = 0, YYMARK_ERROR_START(yyloc), YYMOVE_LOCATION(*yylsp, yyloc))
#else
#define YYKEEP_FIRST() (yylen = 0, YYIF_LOCATIONS(*yylsp = yyloc))
#endif

/* The goto of the state below the top. */
#define YYTAKES_USUAL_GOTO(Symbol) (!YYHAS_CELL(yyssp[-1], Symbol))
#define YYUNUSUAL_GOTO(Symbol) YYCELL(yyssp[-1], Symbol)

/* ---- Recover ---- */

/* As with bison, YYERROR counts in yynerrs only in C. */
#if YYPARSER_METHOD
#define YYCOUNT_REJECTION() ((void)0)
#else
#define YYCOUNT_REJECTION() (yynerrs++)
#endif

#define YYDISCARD_LOOKAHEAD(Title) YYDISCARD(Title, YYTRANSLATE(yychar), &yylval, &yylloc)

#define YYDISCARD_TOP(Title)                                               \
    do {                                                                   \
        YYDISCARD(Title, YYSYMBOL_OF(*yyssp), &YYVALUE_OF(*yyvsp), yylsp); \
        YYPOP(1);                                                          \
    } while (0)

/* Where no rule has the error token, a compiler that knows so stops counting shifts. */
#if YYPARSER_RECOVERS
#define YYACTION_ON_ERROR() yyaction_of(*yyssp, YYERROR_SYMBOL)
#else
#define YYACTION_ON_ERROR() (YYERROR_ACTION)
#endif

/* Its state is yet to be entered. */
#define YYSHIFT_ERROR()                                                                \
    do {                                                                               \
        YYFORGET_TOKEN("error recovery");                                              \
        YYMAKE_FILLER(YYVALUE_OF(yyvsp[1]));                                           \
        YYIF_LOCATIONS(YYLOCATE_ERROR(yylsp[1], yylsp[0], yyerror_start));             \
        YY_SYMBOL_PRINT("Shifting", YYERROR_SYMBOL, &YYVALUE_OF(yyvsp[1]), &yylsp[1]); \
        YYPUSH_ENTRY();                                                                \
    } while (0)
