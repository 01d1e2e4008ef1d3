/* What the actions of option, list and %inline rules are written with. A list is a std::vector. */
template <class yytype> static void yyassign(yytype &yyto, yytype &yyfrom)
{
    yyto = YY_MOVE(yyfrom);
}

template <class yytype> static void yyreset(yytype &yyobject)
{
    yyobject = yytype();
}

template <class yytype> static void yyappend(std::vector<yytype> &yylist, yytype &yyitem)
{
    yylist.push_back(YY_MOVE(yyitem));
}

#if YY_CPLUSPLUS < 201103L
template <class yytype> static void yyassign(std::vector<yytype> &yyto, std::vector<yytype> &yyfrom)
{
    yyto.swap(yyfrom);
}
#endif

/* A symbol with no type is an empty variant. */
static void yyassign(yyvalue_t &, yyvalue_t &)
{
}

static void yyreset(yyvalue_t &)
{
}

static void yyappend(std::vector<yyparser_t::no_value> &yylist, yyvalue_t &)
{
    yylist.push_back(yyparser_t::no_value());
}

/* The value of an %inline symbol. */
template <class yytype> struct yyvariable {
    yyvariable() : yycontent()
    {
    }
    template <class yysame> yysame &as()
    {
        return yycontent;
    }
    yytype yycontent;
};

#define YY_VALUE_COPY(To, From) yyassign(To, From)
#define YY_VALUE_CLEAR(Value) yyreset(Value)
#define YY_LIST_ADD(List, Value) (yyappend(List, Value), true)
