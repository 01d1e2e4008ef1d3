/* A message as it is written. With no bytes, it is only measured. */
struct yywording {
    char *yybytes;
    YYSIZE_T yysize;
};

static void yysay_char(struct yywording *yyw, int yyc)
{
    if (yyw->yybytes)
        yyw->yybytes[yyw->yysize] = YY_CAST(char, yyc);
    yyw->yysize++;
}

static void yysay(struct yywording *yyw, const char *yywords)
{
    while (*yywords != '\0')
        yysay_char(yyw, *yywords++);
}

/* Says a code that is no token as the character that it is, or else returns 0. */
static int yysay_invalid(struct yywording *yyw, int yycode)
{
#if YYPARSER_METHOD || YYPARSER_RAW_TOKENS
    YY_USE(yyw), YY_USE(yycode);
    return 0;
#else
    if (yycode <= ' ' || yycode > '~' || YYTRANSLATE(yycode) != YYUNDEFINED_SYMBOL)
        return 0;
    yysay_char(yyw, '\'');
    yysay_char(yyw, yycode);
    yysay_char(yyw, '\'');
    return 1;
#endif
}
