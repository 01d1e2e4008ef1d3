/* The steps of the parser that read its lookahead. yychar has the token's code. yytoken has its
 * symbol, once that has been looked up. */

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
#if YYPARSER_EXPLAINED_ERRORS
#define YYFORGET_TOKEN(Cause)                  \
    do {                                       \
        YYFORGET_SYMBOL(Cause);                \
        YYFORGET_HISTORY(yystackp->yyhistory); \
    } while (0)
#else
#define YYFORGET_TOKEN(Cause) YYFORGET_SYMBOL(Cause)
#endif

/* The lookahead has been shifted. */
#if YYPARSER_EXPLAINED_ERRORS
#define YYCONSUME_CODE() (YYRECORD_TOKEN(yystackp->yyhistory), yychar = YYEMPTY_CODE)
#else
#define YYCONSUME_CODE() (yychar = YYEMPTY_CODE)
#endif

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

#if !YYPARSER_REPAIR
/* Reads a token. Is false if it has yet to be classified, or to be traced. */
#define YYREAD_TOKEN() (YYNEXT_CODE(), YYFIND_SYMBOL() && !YYIS_TRACED())

/* Likewise, for a state that has no use for the symbol. */
#define YYREAD_CODE() (YYNEXT_CODE(), yyopaque(!YYIS_TRACED()))

/* Likewise, and then yystate becomes its action on the token. */
#define YYREAD_ACTION() (YYREAD_TOKEN() && (yystate = yyfind_action(yystate, yytoken), 1))

#endif
/* These read only if there is no lookahead yet. An action may have set one. */
#define YYNEED_TOKEN()                          \
    (yytoken != YYEMPTY_SYMBOL ? !YYIS_TRACED() \
                               : !YYRARELY(yychar != YYEMPTY_CODE) && YYREAD_TOKEN())
#define YYNEED_CODE() (yychar != YYEMPTY_CODE || YYREAD_CODE())

#define YYLACKS_TOKEN() YYRARELY(yytoken == YYEMPTY_SYMBOL)

#define YYTRACE_READING() YYTRACE(yytrace_line("Reading a token" YYAND_THIS_PARSER))
