/* Reducing on the LR stack of a GLR parser. */

/* What yyrule_code holds. */
enum { YYNO_CODE, YYACTION_CODE, YYPREDICATE_CODE };

/* A deferred action belongs to no branch, and shows as that of stack -1. */
#define YYTRACE_RULE(Branch, Rule)                                                \
    do {                                                                          \
        YYDPRINTF((stderr, "Reducing stack %d ", Branch));                        \
        YYTRACE(yytrace_rule(&yyglr->yystack, yyglr->yytop, Rule YYAND_ACTUALS)); \
    } while (0)

/* What yyact does for a rule without an action. `yybase` is the entry below its symbols. */
static YYINLINE void yyact_by_default(struct yyglr *yyglr, int yybase, int yylength YYAND_FORMALS)
{
#if YYPARSER_LOCATIONS
    YYLTYPE *const yyrhs = &YYLOCATION_AT(yybase);
    YYLTYPE yyloc = yyrhs[yylength];
    YYLLOC_DEFAULT(yyloc, yyrhs, yylength);
    yyrhs[1] = yyloc;
#endif
    YYUSE_FORMALS;
    if (yylength == 0)
        YYVALUE_AT(yybase + 1) = yyval_default;
}

/* Replaces a rule's symbols by its nonterminal, for which there must be room. An action that does
 * not let the parse go on keeps the symbols, and leaves nothing in their place. */
static YYINLINE yyoutcome_t yyreduce(struct yyglr *yyglr, int yyrule, int yyacts YYAND_FORMALS)
{
    int yytop = yyglr->yytop, yybase = yytop - yyrule_length[yyrule];
    if (yyacts) {
#if YYPARSER_EXPLAINED_ERRORS
        const int yychar_before = yychar;
#endif
        yyoutcome_t yyoutcome = yyact(yyglr, yyrule, yytop YYAND_ACTUALS);
#if YYPARSER_EXPLAINED_ERRORS
        if (yychar != yychar_before)
            YYFORGET_HISTORY(yyglr->yystack.yyhistory);
#endif
        if (YYRARELY(yyoutcome != YYGOING)) {
            yyglr->yytop = yybase;
            return yyoutcome;
        }
    } else {
        yyact_by_default(yyglr, yybase, yytop - yybase YYAND_ACTUALS);
    }
    yyglr->yytop = yybase + 1;
    YYPOSITION_AT(yybase + 1) = YYPOSITION_AT(yytop);
    YYSTATE_AT(yybase + 1) = YY_CAST(yy_state_t, yystate_after(YYSTATE_AT(yybase), yyrule));
    YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyrule], &YYVALUE_OF(YYVALUE_AT(yybase + 1)),
                    &YYLOCATION_AT(yybase + 1));
    return YYGOING;
}
