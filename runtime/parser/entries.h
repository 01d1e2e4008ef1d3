/* The life of a value: it is made, moved and destroyed. In C it is only bytes. */

#define YYCOPIES_VALUES 1

/* The value of an empty rule that sets none. Nothing writes to it. */
static yyvalue_t yyval_default;

/* The fast paths copy in many places, and a large value would be many instructions in each. */
#define YYMOST_INLINE_VALUE 32
#define YYMOST_INLINE_LOCATION 48 /* more, since even a rule with no action copies one */
#define YYCOPY_BY(Function, Most, To, From) \
    (sizeof(To) > (Most) ? Function(&(To), &(From)) : (void)((To) = (From)))

/* NOLINTBEGIN(readability-non-const-parameter): a C++ type may assign from a non-const source */
static YYNEVER_INLINE void yycopy_entry(yyvalue_t *yyto, yyvalue_t *yyfrom)
{
    *yyto = *yyfrom;
}

static YYNEVER_INLINE void yycopy_value(YYSTYPE *yyto, YYSTYPE *yyfrom)
{
    *yyto = *yyfrom;
}
#if YYPARSER_LOCATIONS

static YYNEVER_INLINE void yycopy_location(YYLTYPE *yyto, YYLTYPE *yyfrom)
{
    *yyto = *yyfrom;
}
#endif
/* NOLINTEND(readability-non-const-parameter) */

/* $$, before the action of a rule of this length. */
#define YYMAKE_RESULT(Length)                           \
    YYCOPY_BY(yycopy_entry, YYMOST_INLINE_VALUE, yyval, \
              *((Length) > 0 ? &yyvsp[1 - (Length)] : &yyval_default))

/* The value of the error token, and that of the bottom of the stack. */
#define YYMAKE_FILLER(To) ((To) = yylval)

#define YYMOVE_VALUE(Symbol, To, From) YYCOPY_BY(yycopy_value, YYMOST_INLINE_VALUE, To, From)
#define YYCOPY_LOCATION(To, From) YYCOPY_BY(yycopy_location, YYMOST_INLINE_LOCATION, To, From)
#define YYMOVE_LOCATION(To, From) YYCOPY_LOCATION(To, From)
#define YYMOVE_RESULT(To) YYCOPY_BY(yycopy_entry, YYMOST_INLINE_VALUE, To, yyval)
#define YYRELEASE_RESULT() ((void)0)

#define YYDESTROY_ENTRIES(Count) ((void)0)
#define YYDESTROY_LOOKAHEAD() ((void)0)
#define YYDISOWN_LOOKAHEAD() ((void)0)
#define YYDESTROY_RESULT() ((void)0)
