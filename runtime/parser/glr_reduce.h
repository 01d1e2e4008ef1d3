/* Reducing on the LR stack of a GLR parser. */

/* What yyrule_code holds. */
enum { YYNO_CODE, YYACTION_CODE, YYPREDICATE_CODE };

static YYINLINE int yystate_after(int yystate, int yyrule)
{
    int yysymbol = yyrule_symbol[yyrule];
    return YY_CAST(int, yyfind_goto(yystate, yysymbol, yyusual_goto[yysymbol - YYNTOKENS]));
}

#if YYTRACING
/* A deferred action belongs to no branch, and shows as that of stack -1. */
static void yytrace_rule(const struct yyglr *yyglr, int yybranch, int yyrule YYAND_FORMALS)
{
    int yybase = yyglr->yytop - yyrule_length[yyrule];
    int yyi;
    YYFPRINTF(stderr, "Reducing stack %d by rule %d (line %d):\n", yybranch, yyrule,
              yyrule_line[yyrule]);
    for (yyi = yybase + 1; yyi <= yyglr->yytop; yyi++) {
        YYFPRINTF(stderr, "   $%d", yyi - yybase);
        YY_SYMBOL_PRINT(" =", YYSYMBOL_OF(yyglr->yyentries[yyi].yystate),
                        &YYVALUE_OF(yyglr->yyvalues[yyi]), &yyglr->yylocations[yyi]);
    }
}
#endif

/* What yyact does for a rule without an action. `yybase` is the entry below its symbols. */
static YYINLINE void yyact_by_default(struct yyglr *yyglr, int yybase, int yylength)
{
#if YYP_LOCATIONS
    YYLTYPE *const yyrhs = yyglr->yylocations + yybase;
    YYLTYPE yyloc = yyrhs[yylength];
    YYLLOC_DEFAULT(yyloc, yyrhs, yylength);
    yyrhs[1] = yyloc;
#endif
    if (yylength == 0)
        yyglr->yyvalues[yybase + 1] = yyval_default;
}

/* Replaces a rule's symbols by its nonterminal, for which there must be room. An action that does
 * not let the parse go on keeps the symbols, and leaves nothing in their place. */
static YYINLINE yyoutcome_t yyreduce(struct yyglr *yyglr, int yyrule, int yyacts YYAND_FORMALS)
{
    int yytop = yyglr->yytop, yybase = yytop - yyrule_length[yyrule];
    struct yyentry *yyentries = yyglr->yyentries;
    if (yyacts) {
        yyoutcome_t yyoutcome = yyact(yyglr, yyrule, yytop YYAND_ACTUALS);
        if (YYRARELY(yyoutcome != YYGOING)) {
            yyglr->yytop = yybase;
            return yyoutcome;
        }
    } else {
        yyact_by_default(yyglr, yybase, yytop - yybase);
    }
    yyglr->yytop = yybase + 1;
    yyentries[yybase + 1].yyposition = yyentries[yytop].yyposition;
    yyentries[yybase + 1].yystate = yystate_after(yyentries[yybase].yystate, yyrule);
    YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyrule], &YYVALUE_OF(yyglr->yyvalues[yybase + 1]),
                    &yyglr->yylocations[yybase + 1]);
    return YYGOING;
}
