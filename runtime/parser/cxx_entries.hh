/* The life of a value: it is made, moved and destroyed. Each has one owner at any time: the
 * lookahead, the result of a rule, or an entry of the stack. */
#if YYPARSER_VARIANTS

/* A variant does not know what it holds, so each operation is told the symbol. The case of a rule
 * knows the types of its own symbols, and makes $$ itself. */
typedef yyparser_t::symbol_type yyresult_t;

#define YYMAKE_RESULT(Length) ((void)0)
#define YYMAKE_FILLER(To) ((void)0)
#define YYDISOWN_LOOKAHEAD() ((void)0) /* it goes last, with its scope */
#define YYMOVE_VALUE(Symbol, To, From) yyparser_t::yymove_variant(Symbol, To, From)

static void yydestroy_entries(const yy_state_t *yyssp,
                              yyvalue_t *yyvsp YYAND_LOCATION(YYLTYPE *yylsp), YYPTRDIFF_T yycount)
{
    for (YYPTRDIFF_T yyi = 0; yyi > -yycount; yyi--)
        yyparser_t::yydestroy_variant(YYSYMBOL_OF(yyssp[yyi]),
                                      &yyvsp[yyi] YYAND_LOCATION(&yylsp[yyi]));
}

static void yyempty_variants(const yy_state_t *yystates, yyvalue_t *yyvalues, YYPTRDIFF_T yycount)
{
    for (YYPTRDIFF_T yyi = 1; yyi < yycount; yyi++)
        yyparser_t::yyempty_variant(YYSYMBOL_OF(yystates[yyi]), yyvalues[yyi]);
}

/* Moves a stack's values, or if that throws leaves them where they were. The first has none. */
static void yymove_variants(const yy_state_t *yystates, yyvalue_t *yyto, yyvalue_t *yyfrom,
                            YYPTRDIFF_T yycount)
{
    for (YYPTRDIFF_T yyi = 1; yyi < yycount; yyi++)
        YYON_EXCEPTION(
            yyparser_t::yytake_variant(YYSYMBOL_OF(yystates[yyi]), yyto[yyi], yyfrom[yyi]),
            yyempty_variants(yystates, yyto, yyi));
    yyempty_variants(yystates, yyfrom, yycount);
}
#else

struct yyresult_t : yyparser_t::by_kind {
    yyresult_t() : value() YYAND_LOCATION(location())
    {
    }
    yyvalue_t value;
#if YYPARSER_LOCATIONS
    YYLTYPE location;
#endif
};

#define YYMAKE_RESULT(Length) (yyval = (Length) > 0 ? yyvsp[1 - (Length)] : yyvalue_t())
#define YYMAKE_FILLER(To) ((To) = YYSTYPE())
#define YYDISOWN_LOOKAHEAD() yyla.clear() /* its %destructor has run */
#define YYMOVE_VALUE(Symbol, To, From) ((To) = YY_MOVE(From))

/* The stack's objects last as long as it does, but they let go of what they hold. */
static YYINLINE void yydestroy_entries(const yy_state_t *,
                                       yyvalue_t *yyvsp YYAND_LOCATION(YYLTYPE *),
                                       YYPTRDIFF_T yycount)
{
#if YYPARSER_NAMED_VALUE_TYPE
    for (YYPTRDIFF_T yyi = 0; yyi > -yycount; yyi--)
        yyvsp[yyi] = yyvalue_t();
#else
    YY_USE(yyvsp), YY_USE(yycount);
#endif
}
#endif

#define YYCOPIES_VALUES 0
#define YYCOPY_LOCATION(To, From) ((To) = (From))
#define YYMOVE_LOCATION(To, From) ((To) = YY_MOVE(From))
#define YYMOVE_RESULT(To) YYMOVE_VALUE(yylhs.kind_, To, yyval)
#define YYRELEASE_RESULT() (yylhs.kind_ = YYEMPTY_CODE)

#define YYDESTROY_ENTRIES(Count) yydestroy_entries(yyssp, yyvsp YYAND_LOCATION(yylsp), Count)
#define YYDESTROY_LOOKAHEAD() yyla.clear()
#define YYDESTROY_RESULT() yylhs.clear()
