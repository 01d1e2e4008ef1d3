/* Messages that name the unexpected token, and the expected ones if they are few. */
#ifndef yystrlen
static YYPTRDIFF_T yystrlen(const char *yystring)
{
    YYPTRDIFF_T yylength = 0;
    while (yystring[yylength] != '\0')
        yylength++;
    return yylength;
}
#endif

#ifndef yystpcpy
static char *yystpcpy(char *yyto, const char *yyfrom)
{
    while ((*yyto = *yyfrom++) != '\0')
        yyto++;
    return yyto;
}
#endif

/* Copies a name, unless `yyto` is null, and returns its length. */
static YYINLINE YYPTRDIFF_T yycopy_name(char *yyto, const char *yyname)
{
    return yyto ? yystpcpy(yyto, yyname) - yyto : YY_CAST(YYPTRDIFF_T, yystrlen(yyname));
}

#if YYPARSER_VERBOSE_ERRORS
#ifndef yytnamerr
/* Likewise, but drops double quotes where the name is clear without them. */
static YYPTRDIFF_T yytnamerr(char *yyto, const char *yyname)
{
    YYPTRDIFF_T yylength = 0;
    const char *yyp;
    if (*yyname != '"')
        return yycopy_name(yyto, yyname);
    for (yyp = yyname + 1; *yyp != '"'; yyp++) {
        if (*yyp == '\'' || *yyp == ',' || (*yyp == '\\' && *++yyp != '\\'))
            return yycopy_name(yyto, yyname);
        if (yyto)
            yyto[yylength] = *yyp;
        yylength++;
    }
    if (yyto)
        yyto[yylength] = '\0';
    return yylength;
}
#endif
#define YYSPELL_SYMBOL(To, Symbol) yytnamerr(To, yytname[Symbol])
#else
#define YYSPELL_SYMBOL(To, Symbol) yycopy_name(To, yysymbol_name(Symbol))
#endif

#define YYMOST_EXPECTED 4

/* The tokens that a message names: the unexpected one, and then the expected. */
struct yymessage {
    yysymbol_kind_t yytokens[1 + YYMOST_EXPECTED];
    int yycount;
};

/* Returns 0 or YYENOMEM. */
static int yycompose_message(struct yymessage *yymessage, const yy_state_t *yyssp,
                             int yytoken YYAND_PARSER)
{
    int yyexpected;
    yymessage->yycount = 0;
    if (yytoken == YYEMPTY_SYMBOL)
        return 0;
#if YYPARSER_LAC && !YYPARSER_METHOD
    YYDPRINTF((stderr, "Constructing syntax error message\n"));
#endif
    yyexpected = yylist_expected(yyssp, yymessage->yytokens + 1, YYMOST_EXPECTED YYAND_THIS_PARSER);
    if (yyexpected < 0)
        return YYENOMEM;
#if YYPARSER_LAC && !YYPARSER_METHOD
    if (yyexpected == 0)
        YYDPRINTF((stderr, "No expected tokens.\n"));
#endif
    yymessage->yytokens[0] = YY_CAST(yysymbol_kind_t, yytoken);
    yymessage->yycount = 1 + yyexpected;
    return 0;
}

/* Is false if memory runs out. */
#define YYCOMPOSE_MESSAGE(Message) (yycompose_message(&(Message), yyssp, YYLOOKAHEAD_SYMBOL()) == 0)

/* Each is a whole sentence, for the sake of translators. */
static const char *yyformat_for(int yycount)
{
    switch (yycount) {
    case 1:
        return YY_("syntax error, unexpected %s");
    case 2:
        return YY_("syntax error, unexpected %s, expecting %s");
    case 3:
        return YY_("syntax error, unexpected %s, expecting %s or %s");
    case 4:
        return YY_("syntax error, unexpected %s, expecting %s or %s or %s");
    case 5:
        return YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
    default:
        return YY_("syntax error");
    }
}

/* Writes the message, unless `yyto` is null, and returns its size with the NUL. */
static YYSIZE_T yyspell_message(char *yyto, const struct yymessage *yymessage)
{
    const char *yyformat = yyformat_for(yymessage->yycount);
    YYSIZE_T yysize = 0;
    int yynamed = 0;
    do {
        char *yyend = yyto ? yyto + yysize : yyto;
        if (yyformat[0] == '%' && yyformat[1] == 's' && yynamed < yymessage->yycount) {
            yysymbol_kind_t yytoken = yymessage->yytokens[yynamed++];
            yysize += YY_CAST(YYSIZE_T, YYSPELL_SYMBOL(yyend, yytoken));
            yyformat++;
        } else {
            if (yyend)
                *yyend = *yyformat;
            yysize++;
        }
    } while (*yyformat++ != '\0');
    return yysize;
}
