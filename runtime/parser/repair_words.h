/* A repair in words: "missing ')'", "extra ','", "found ',' instead of ';'". */
static void yysay_symbol(struct yywording *yyw, int yytoken)
{
    const yysymbol_kind_t yykind = YY_CAST(yysymbol_kind_t, yytoken);
#if YYPARSER_VERBOSE_ERRORS
    yyw->yysize += YY_CAST(
        YYSIZE_T, YYSPELL_SYMBOL(yyw->yybytes ? yyw->yybytes + yyw->yysize : yyw->yybytes, yykind));
#elif YYPARSER_EXPLAINED_ERRORS
    yysay(yyw, yytoken_phrase(yykind));
#else
    yysay(yyw, yysymbol_name(yykind));
#endif
}

/* The token of the input that an edit deletes. An invalid one may be a character. */
static void yysay_input(struct yywording *yyw, struct yyrepair *yyrepair,
                        const struct yyattempt *yyedit)
{
    const int yyindex = yyedit->yyposition - 1;
    if (!yysay_invalid(yyw, YYCODE_IN(yyqueued_at(yyrepair, yyindex))))
        yysay_symbol(yyw, yyrepair->yysearch.yyinput[yyindex]);
}

/* The scanner has reported its own errors, so their deletion goes without saying. */
static void yysay_repair(struct yywording *yyw, struct yyrepair *yyrepair)
{
    const struct yyattempt *yyall = yyrepair->yysearch.yyattempts.yyat;
    const struct yyattempt *yyinsertion = &yyall[yyrepair->yynext_edit];
    const struct yyattempt *yydeletion = yyskip_insertions(yyrepair, yyinsertion);
    const int yyinserts = yydeletion != yyinsertion;
    const int yydeletes = yydeletion->yyedit == YYDELETE_TOKEN;
    int yysaid = 0;
#if YYPARSER_VERBOSE_ERRORS || YYPARSER_DETAILED_ERRORS
    yysay(yyw, YY_("syntax error"));
    yysay(yyw, ", ");
#endif
    yysay(yyw, !yydeletes ? YY_("missing") : yyinserts ? YY_("found") : YY_("extra"));
    for (; yydeletion->yyedit == YYDELETE_TOKEN; yydeletion = &yyall[yydeletion->yylink]) {
        if (yyrepair->yysearch.yyinput[yydeletion->yyposition - 1] == YYERROR_SYMBOL)
            continue;
        yysay(yyw, yysaid++ > 0 ? YY_(" and ") : " ");
        yysay_input(yyw, yyrepair, yydeletion);
    }
    if (yyinserts && yydeletes)
        yysay(yyw, YY_(" instead of"));
#if YYPARSER_EXPLAINED_ERRORS
    if (yyinserts && &yyall[yyinsertion->yylink] == yyskip_insertions(yyrepair, yyinsertion))
        yyinsertion = &yyall[yyinsertion->yylink]; /* it is said among what was expected */
#endif
    for (yysaid = 0; yyinsertion->yyedit >= 0; yyinsertion = &yyall[yyinsertion->yylink]) {
        yysay(yyw, yysaid++ > 0 ? YY_(" and ") : " ");
        yysay_symbol(yyw, yyinsertion->yyedit);
    }
    yysay_char(yyw, '\0');
}

/* Sets yywords. Is false if there is no memory. */
static YYSELDOM_CALLED int yyspell_repair(struct yyrepair *yyrepair)
{
    struct yywording yyw = {YY_NULLPTR, 0};
    yysay_repair(&yyw, yyrepair);
    yyrepair->yywords = yyw.yybytes = YY_CAST(char *, YYMALLOC(yyw.yysize));
    yyw.yysize = 0;
    if (yyw.yybytes)
        yysay_repair(&yyw, yyrepair);
    return yyw.yybytes != YY_NULLPTR;
}

/* The words for the error that is being reported, or null if it has no repair. */
static const char *yywords_of(const struct yyrepair *yyrepair)
{
    return yyrepair ? yyrepair->yywords : YY_NULLPTR;
}
#if YYPARSER_EXPLAINED_ERRORS

static void yyfind_remedy(struct yyremedy *yyremedy, const struct yyrepair *yyrepair)
{
    const struct yyattempt *yyall, *yyedit;
    yyremedy->yywords = yywords_of(yyrepair);
    yyremedy->yyinsertions = yyremedy->yyfirst_inserted = 0;
    if (!yyremedy->yywords)
        return;
    yyall = yyrepair->yysearch.yyattempts.yyat;
    for (yyedit = &yyall[yyrepair->yynext_edit]; yyedit->yyedit >= 0;
         yyedit = &yyall[yyedit->yylink])
        if (yyremedy->yyinsertions++ == 0)
            yyremedy->yyfirst_inserted = yyedit->yyedit;
}
#endif
#if YYPARSER_CUSTOM_ERRORS

/* Lists the tokens that it inserts or else deletes, in the way of yylist_expected. */
static int yylist_edited(const struct yyrepair *yyrepair, int yyinserted, yysymbol_kind_t yylist[],
                         int yyroom)
{
    int yycount = 0;
    int yyi = yywords_of(yyrepair) ? yyrepair->yynext_edit : YYNONE;
    while (yyi != YYNONE) {
        const struct yyattempt *yyedit = &yyrepair->yysearch.yyattempts.yyat[yyi];
        yyi = yyedit->yylink;
        if (yyinserted ? yyedit->yyedit < 0 : yyedit->yyedit != YYDELETE_TOKEN)
            continue;
        if (yylist && yycount == yyroom)
            return 0;
        if (yylist)
            yylist[yycount] = YY_CAST(
                yysymbol_kind_t,
                yyinserted ? yyedit->yyedit : yyrepair->yysearch.yyinput[yyedit->yyposition - 1]);
        yycount++;
    }
    return yycount;
}
#if !YYPARSER_METHOD

static YYINLINE const char *yypcontext_repair(const yypcontext_t *yyctx)
{
    return yywords_of(yyctx->yyrepair);
}

static YYINLINE int yypcontext_inserted_tokens(const yypcontext_t *yyctx, yysymbol_kind_t yylist[],
                                               int yyroom)
{
    return yylist_edited(yyctx->yyrepair, 1, yylist, yyroom);
}

static YYINLINE int yypcontext_deleted_tokens(const yypcontext_t *yyctx, yysymbol_kind_t yylist[],
                                              int yyroom)
{
    return yylist_edited(yyctx->yyrepair, 0, yylist, yyroom);
}
#endif
#endif
