/* The steps of the parser that pop, push and grow its stack. */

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
