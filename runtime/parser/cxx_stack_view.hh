/* The stack as bison's yystack_ shows it: one sequence, from the top down. */
struct yystack_view {
    struct yyentry {
        yysymbol_kind_t kind() const
        {
            return yykind;
        }
        yysymbol_kind_t type_get() const
        {
            return yykind;
        }
        yysymbol_kind_t yykind;
        int state;
        YYSTYPE &value;
#if YYPARSER_LOCATIONS
        YYLTYPE &location;
#endif
    };

    yystack_view(const yystack *yywhole, YYPTRDIFF_T yydepth) : yystackp(yywhole), yytop(yydepth)
    {
    }
    YYPTRDIFF_T size() const
    {
        return yytop + 1;
    }
    yyentry operator[](YYPTRDIFF_T yybelow_top) const
    {
        const YYPTRDIFF_T yyi = yytop - yybelow_top;
        const yy_state_t yystate = yystackp->yystates[yyi];
        const yyentry yyfound = {
            YYCODE(yyi == 0 ? YYEMPTY_SYMBOL : yystos_[yystate]), YYSTATE_NUMBER(yystate),
            YYVALUE_OF(yystackp->yyvalues[yyi]) YYAND_LOCATION(yystackp->yylocations[yyi])};
        return yyfound;
    }

    const yystack *yystackp;
    YYPTRDIFF_T yytop;
};
#define yystack_ yystack_view(yystackp, YYDEPTH())
