/* The parser as a member function. */

/* Leaves `yyla` empty if the scanner throws a syntax_error. */
inline void yyparser_class::yyread_(symbol_type &yyla)
{
    const yyparser_t &yyparser = *this;
    YY_USE(yyparser);
    YYTRACE_READING();
#if YY_EXCEPTIONS
    try
#endif
    {
#if YYPARSER_TOKEN_CONSTRUCTOR && !YYPARSER_LOCATION_TYPE
        /* The token is made in its place, which spares it a move. */
#if YYPARSER_LOCATIONS && YYPARSER_RECOVERS
        const location_type yybefore = yylloc;
        YY_USE(yybefore);
        YYON_EXCEPTION(::new (&yyla) symbol_type(YYCALL_LEX()),
                       (::new (&yyla) symbol_type)->location = yybefore);
#else
        YYON_EXCEPTION(::new (&yyla) symbol_type(YYCALL_LEX()), ::new (&yyla) symbol_type);
#endif
#elif YYPARSER_TOKEN_CONSTRUCTOR
        symbol_type yynext(YYCALL_LEX());
        yyla.move(yynext);
#else
        yychar = yytranslate_(YYCALL_LEX());
#endif
    }
#if YY_EXCEPTIONS
    catch (const syntax_error &yyexception) {
        YYDPRINTF((stderr, "Caught exception: %s\n", yyexception.what()));
        error(yyexception);
    }
#endif
    if (yychar == YYERROR_SYMBOL)
        YY_SYMBOL_PRINT("Next token is", YYERROR_SYMBOL, &yylval, &yylloc);
}

#define YYNEXT_CODE() yyread_(yyla)
#define YYAFTER_INITIAL_ACTION() ((void)0)

/* Releases the stack however the parse ends: an action may even return. */
class yystack_owner
{
  public:
    yystack_owner(yystack *yyowned, yy_state_t *const &yyssp) : yystackp(yyowned), yytop(&yyssp)
    {
    }
    YYALWAYS_INLINE ~yystack_owner()
    {
        yyrelease(yystackp, *yytop - yystackp->yystates);
    }

  private:
    yystack_owner(const yystack_owner &);
    yystack_owner &operator=(const yystack_owner &);

    static void yyrelease(yystack *yyowned, YYPTRDIFF_T yydepth)
    {
        yydestroy_entries(
            yyowned->yystates + yydepth,
            yyowned->yyvalues + yydepth YYAND_LOCATION(yyowned->yylocations + yydepth), yydepth);
        YYRELEASE_STACK(yyowned);
    }

    yystack *yystackp;
    yy_state_t *const *yytop;
};

int yyparser_class::parse()
{
    /* The stack starts on the machine's, where it should not take much room. */
    static const int yyfirst_capacity = 4 + 4096 / YYENTRY_SIZE;
    const yyparser_t &yyparser = *this;
    yy_state_t yyssa[yyfirst_capacity];
    yyvalue_t yyvsa[yyfirst_capacity];
#if YYPARSER_LOCATIONS
    YYLTYPE yylsa[yyfirst_capacity];
#endif
    yystack yystackp[1];
    symbol_type yyla; /* the lookahead */
    int yynerrs = 0;
#include "locals.inc" /* indented 4 */

    yystart_stack(yystackp, yyssa, yyvsa YYAND_LOCATION(yylsa), yyfirst_capacity);
    YYSEEK_STACK(0);
    const yystack_owner yyowner(yystackp, yyssp);
    yyresult_t yylhs; /* $$ and @$. It is empty unless an action is running. */
    YY_USE(yyparser);
#if YY_EXCEPTIONS
    try {
    yycaught:
        try {
            if (!yylhs.empty())
                YYERROR;
#endif
#include "driver.inc"
#if YY_EXCEPTIONS
        } catch (const syntax_error &yyexception) {
            if (yylhs.empty())
                throw;
            YYDPRINTF((stderr, "Caught exception: %s\n", yyexception.what()));
            error(yyexception);
            goto yycaught;
        }
    } catch (...) {
        /* Nothing is printed, since a %printer might throw again. */
        YYDESTROY_RESULT();
        YYDPRINTF((stderr, "Exception caught: cleaning lookahead and stack\n"));
#if YYPARSER_REPAIR
        YYEND_REPAIRS(YYRUN_DESTRUCTOR);
#endif
        YYDESTROY_ALL();
        throw;
    }
#endif
    YY_USE(yynerrs);
    return yyresult;
}
