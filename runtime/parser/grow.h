/* Makes the stack longer. The allocator may be a macro that uses the parser's locals. */
{
    YYPTRDIFF_T yydepth = yyssp - yystackp->yystates;
#ifdef yyoverflow
    /* The grammar moves the arrays itself, and owns what it moves them to. */
    YYPTRDIFF_T yyused = yydepth + 1;
#define YYARRAY(Member) &yystackp->Member, yyused *YY_CAST(YYPTRDIFF_T, sizeof *yystackp->Member)
#define YYCALL_OVERFLOW(Arguments) yyoverflow Arguments
#if YYP_LOCATIONS
    YYCALL_OVERFLOW((YY_("memory exhausted"), YYARRAY(yystates), YYARRAY(yyvalues),
                     YYARRAY(yylocations), &yystackp->yycapacity));
#else
    YYCALL_OVERFLOW(
        (YY_("memory exhausted"), YYARRAY(yystates), YYARRAY(yyvalues), &yystackp->yycapacity));
#endif
    YYSEEK_STACK(yydepth);
    if (yystackp->yycapacity <= yyused)
        YYABORT;
#else
    YYPTRDIFF_T yycapacity = yynext_capacity(yystackp->yycapacity, YYMAXDEPTH);
    void *yyblock = yycapacity > 0 ? YYMALLOC(YYSTACK_BYTES(yycapacity)) : YY_NULLPTR;
    struct yystack yylonger;
    if (!yyblock)
        YYNOMEM;
    yycopy_stack(&yylonger, yystackp, yyblock, yycapacity);
    YYRELEASE_STACK(yystackp);
    *yystackp = yylonger;
    YYSEEK_STACK(yydepth);
#endif
    YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yystackp->yycapacity)));
}
