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
