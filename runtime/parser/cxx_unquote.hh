/* A name of yytname_, without its double quotes if it is clear without them. */
static std::string yytnamerr_(const char *yyname)
{
    std::string yyplain;
    if (*yyname != '"')
        return yyname;
    for (const char *yyp = yyname + 1; *yyp != '"'; yyp++) {
        if (*yyp == '\'' || *yyp == ',' || (*yyp == '\\' && *++yyp != '\\'))
            return yyname;
        yyplain += *yyp;
    }
    return yyplain;
}
