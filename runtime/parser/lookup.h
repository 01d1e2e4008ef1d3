/* Reading the tables.
 *
 * A state is the index in yytable of its header cell. Its row follows: the cell for a symbol is
 * 1 + symbol further on, and is the state's own only if it names that symbol, because rows lie in
 * each other's gaps. An action is a number in one of three ranges:
 *
 *   [0, YYFIRST_ROW)                  shift, and at once reduce by the rule of this number
 *   [YYFIRST_ROW, YYFIRST_REDUCTION)  shift, and enter this state
 *   from YYFIRST_REDUCTION            reduce by rule (action - YYFIRST_REDUCTION)
 *
 * The first range holds the states that can only reduce, which bear the number of their rule, so
 * that the parser need not look at them. Rule YYERROR_RULE is a syntax error. The action in a
 * header is the state's default. In the same three ranges, it means:
 *
 *   - reduce by this rule, without reading a token;
 *   - try the row of this other state, and failing that do as for an invalid token;
 *   - reduce.
 */
#if YYPARSER_METHOD
#define YYCODE(Number) YY_CAST(yysymbol_kind_t, Number) /* the lookahead is kept as a symbol */
#else
#define YYCODE(Number) (Number)
#endif
#define YYEMPTY_CODE YYCODE(-2)
#define YYEMPTY_SYMBOL (-2)
#define YYERROR_SYMBOL 1
#define YYUNDEFINED_SYMBOL 2

#define YYERROR_RULE (YYFIRST_ROW - 1)
#define YYERROR_ACTION (YYFIRST_REDUCTION + YYERROR_RULE)

#if YYPARSER_GLR
/* An action past YYERROR_ACTION is a conflict, and says where its choices start in yychoices: the
 * reductions that an LR parser would pass over, YYLAST_CHOICE, and the action it would take. */
#define YYLAST_CHOICE YYFIRST_REDUCTION
#define YYFIRST_CHOICE(Action) YY_CAST(int, (Action) - (YYERROR_ACTION + 1))
#endif

/* The symbol of what yylex returned. */
#if YYPARSER_METHOD
#define YYIS_KNOWN_CODE(Code) ((Code) >= 0)
#define YYSYMBOL_OF_CODE(Code) YY_CAST(int, Code)
#elif YYPARSER_RAW_TOKENS
#define YYIS_KNOWN_CODE(Code) (0 <= (Code) && (Code) <= YYMAXUTOK)
#define YYSYMBOL_OF_CODE(Code) (Code)
#else
#define YYIS_KNOWN_CODE(Code) (0 <= (Code) && (Code) <= YYMAXUTOK)
#define YYSYMBOL_OF_CODE(Code) yytranslate[Code]
#endif
#define YYTRANSLATE(Code) (YYIS_KNOWN_CODE(Code) ? YYSYMBOL_OF_CODE(Code) : YYUNDEFINED_SYMBOL)
#define YYLOOKAHEAD_SYMBOL() (yychar == YYEMPTY_CODE ? YYEMPTY_SYMBOL : YYTRANSLATE(yychar))

/* The number that the report gives a state. A header holds it in the place of a symbol. */
#define YYSTATE_NUMBER(State) (yytable[State].yysymbol - YYNTOKENS - YYNNTS)

/* The symbol that a state was entered by, whose value lies beside it on the stack. */
#define YYSYMBOL_OF(State) yystate_symbol[YYSTATE_NUMBER(State)]

#define YYREADS_TOKEN(State) (yytable[State].yyaction >= YYFIRST_ROW)

#define YYCELL(State, Symbol) yytable[(State) + 1 + (Symbol)].yyaction
#define YYHAS_CELL(State, Symbol) \
    (YY_CAST(YYPTRDIFF_T, yytable[(State) + 1 + (Symbol)].yysymbol) == (Symbol))

/* For a switch that usually takes its default. */
#ifdef __GNUC__
#define YYSELDOM_LISTED(Value) __builtin_expect(Value, -1)
#else
#define YYSELDOM_LISTED(Value) (Value)
#endif

/* The action of a state that reads a token. */
static YYINLINE YYPTRDIFF_T yyfind_action(YYPTRDIFF_T yystate, YYPTRDIFF_T yytoken)
{
    YYPTRDIFF_T yyotherwise;
    if (YYHAS_CELL(yystate, yytoken))
        return YYCELL(yystate, yytoken);
    yyotherwise = yytable[yystate].yyaction;
    if (yyotherwise >= YYFIRST_REDUCTION)
        return yyotherwise;
    if (YYRARELY(!YYHAS_CELL(yyotherwise, yytoken)))
        return YYCELL(yystate, YYUNDEFINED_SYMBOL);
    return YYCELL(yyotherwise, yytoken);
}

/* The action of any state. */
static YYINLINE YYPTRDIFF_T yyaction_of(YYPTRDIFF_T yystate, YYPTRDIFF_T yytoken)
{
    if (!YYREADS_TOKEN(yystate))
        return YYFIRST_REDUCTION + yytable[yystate].yyaction;
    return yyfind_action(yystate, yytoken);
}

#if YYPARSER_FALLBACKS
/* A keyword's cell holds the action that %fallback gives it. Only messages need to tell. */
#define YYFALLS_BACK(State, Token) \
    (yyfallback[Token] != 0 && yyaction_of(State, Token) == yyaction_of(State, yyfallback[Token]))

#endif
/* What a state does on a token that it has no action for. */
static YYINLINE YYPTRDIFF_T yydefault_of(YYPTRDIFF_T yystate)
{
    if (yytable[yystate].yyaction >= YYFIRST_REDUCTION)
        return yytable[yystate].yyaction;
    return yyaction_of(yystate, YYUNDEFINED_SYMBOL);
}

/* The state after a nonterminal. Rows leave out the usual one, which the caller knows. */
static YYINLINE YYPTRDIFF_T yyfind_goto(YYPTRDIFF_T yystate, YYPTRDIFF_T yysymbol,
                                        YYPTRDIFF_T yyusual)
{
    if (YYRARELY(YYHAS_CELL(yystate, yysymbol)))
        return YYCELL(yystate, yysymbol);
    return yyusual;
}

/* The state after a reduction, which has uncovered this one. */
static YYINLINE YYPTRDIFF_T yystate_after(YYPTRDIFF_T yystate, YYPTRDIFF_T yyrule)
{
    const YYPTRDIFF_T yysymbol = yyrule_symbol[yyrule];
    return yyfind_goto(yystate, yysymbol, yyusual_goto[yysymbol - YYNTOKENS]);
}
