/* The steps of a parser that repairs errors. */

/* Not while the `error` rules are recovering. */
#define YYMAY_REPAIR() (yyerrstatus == 0 && !yysupply.yyis_settled)

#define YYIS_QUEUED() YYRARELY(yysupply.yyis_queued)
#define YYMAY_FOLLOW(State) (!YYRARELY(!yymay_follow(State, yytoken)))

/* Has yyclassify take a closer look, and is false. */
#define YYDOUBTFUL_SYMBOL (-3)
#define YYDOUBT_TOKEN() (yytoken = YYDOUBTFUL_SYMBOL, 0)

/* These read as they do in any parser, but are also false if the token is to come from the queue,
 * or may need a repair. A token that the tables shift needs no closer look. */
#define YYSCAN_TOKEN() (YYNEXT_CODE(), YYFIND_SYMBOL() && !YYIS_TRACED())
#define YYREAD_TOKEN()                                                                  \
    ((!YYIS_QUEUED() && (yystate = *yyssp, YYSCAN_TOKEN()) && YYMAY_FOLLOW(yystate)) || \
     YYDOUBT_TOKEN())
#define YYREAD_CODE() (YYIS_QUEUED() ? YYDOUBT_TOKEN() : (YYNEXT_CODE(), yyopaque(!YYIS_TRACED())))
#define YYREAD_ACTION()                                                   \
    ((!YYIS_QUEUED() && YYSCAN_TOKEN() &&                                 \
      ((yystate = yyfind_action(yystate, yytoken)) < YYFIRST_REDUCTION || \
       YYMAY_FOLLOW(*yyssp))) ||                                          \
     YYDOUBT_TOKEN())

#define YYQUEUED(Index) yyqueued_at(yysupply.yyrepair, Index)
#define YYDEQUEUE() (YYFETCH_FROM(YYQUEUED(0)), yyadvance_queue(yysupply.yyrepair, 1))
#define YYREQUEUE() (YYSTORE_IN(YYQUEUED(-1)), yyadvance_queue(yysupply.yyrepair, -1))

/* The scanner finds the value and the location as it left them. */
#define YYREAD_AHEAD()                                                         \
    do {                                                                       \
        const yyqueued_t *yylatest = YYQUEUED(yysupply.yyrepair->yycount - 1); \
        YY_USE(yylatest);                                                      \
        YYRESTORE_VALUE(yylatest);                                             \
        YYIF_LOCATIONS(yylloc = YYLOCATION_IN(yylatest));                      \
        YYNEXT_CODE();                                                         \
        YYSTORE_IN(YYQUEUED(yysupply.yyrepair->yycount));                      \
        yysupply.yyrepair->yycount++;                                          \
    } while (0)
#if YYPARSER_METHOD
#define YYRESTORE_VALUE(Token) ((void)0)
#else
#define YYRESTORE_VALUE(Token) (yylval = YYVALUE_IN(Token))
#endif

/* The value of an inserted token, before any %insert. */
#if YYPARSER_VARIANTS
#define YYBLANK_VALUE() ((void)0)
#elif YYPARSER_METHOD
#define YYBLANK_VALUE() (yylval = YYSTYPE())
#else
#define YYBLANK_VALUE() (yylval = YYVALUE_OF(yyval_default))
#endif

/* An edit is where the token is that it deletes, and otherwise at the end of what came before. */
#define YYLOCATE_EDIT(Front)                     \
    do {                                         \
        YYLTYPE yyaround[2];                     \
        yyaround[0] = *yylsp;                    \
        yyaround[1] = (Front);                   \
        yylloc = (Front);                        \
        if (!yydeletes_front(yysupply.yyrepair)) \
            YYLOCATE(yylloc, yyaround, 0);       \
    } while (0)

/* `Discard` is given the symbol, value and location of each token that is left in the queue. */
#define YYEND_REPAIRS(Discard)                                                       \
    do {                                                                             \
        while (YYRARELY(yysupply.yyrepair)) {                                        \
            yyqueued_t *yyunused = yytake_unused(&yysupply);                         \
            if (yyunused && YYCODE_IN(yyunused) != YYEMPTY_CODE)                     \
                Discard(yysymbol_of_any(YYCODE_IN(yyunused)), &YYVALUE_IN(yyunused), \
                        &YYLOCATION_IN(yyunused));                                   \
        }                                                                            \
    } while (0)
#define YYDISCARD_UNUSED(Kind, Value, Location) \
    YYDISCARD("Cleanup: discarding lookahead", Kind, Value, Location)
