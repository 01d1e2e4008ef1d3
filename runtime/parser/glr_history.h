/* The history of a GLR parser, which covers only the tokens that it has shifted alone. */

/* An entry that ends before the last copy's final token cannot have changed since, except by
 * recovery. So many splits on a deep stack cost no more than on a shallow one. */
static int yyrenew_glr_history(struct yyglr *yyglr)
{
    struct yystack *const yystackp = &yyglr->yystack;
    int yyunchanged = yyglr->yytop + 1;
    while (yyunchanged > 0 && YYPOSITION_AT(yyunchanged - 1) >= yyglr->yycopied_position)
        yyunchanged--;
    yyglr->yycopied_position = YYPOSITION_AT(yyglr->yytop);
    yyglr->yyshifted_count = 0;
    yystackp->yyhistory.yynext_record =
        yyrenew_history(&yystackp->yyhistory, yystackp->yystates, yyglr->yytop + 1, yyunchanged);
    return yystackp->yyhistory.yynext_record != YY_NULLPTR;
}

/* Starts the tree of trials with the stacks that the last shift left. If that was in a split, they
 * are still among its nodes. Returns 0 if memory runs out. */
static int yyrecall_branches(struct yypaths *yypaths, const struct yyglr *yyglr)
{
    const int yyoffset = yyglr->yyroot_index;
    int yynode;
    if (yyglr->yyshifted_count == 0)
        return yyrecall_stack(yypaths, &yyglr->yystack, &YYTOP_STATE,
                              yyglr->yystack.yyhistory.yynext_record);
    if (!yystart_paths(yypaths, yyoffset + yyglr->yynodes.yycount))
        return 0;
    yycopy_states(yypaths, yyglr->yystack.yystates, yyoffset);
    for (yynode = 0; yynode < yyglr->yynodes.yycount; yynode++) {
        const int yybelow = YYNODE(yynode).yybelow;
        yyadd_path(yypaths, YYNODE(yynode).yystate,
                   yybelow == YYNONE ? yyoffset - 1 : yyoffset + yybelow);
    }
    yypaths->yyfirst_top = yyoffset + yyglr->yyfirst_shifted;
    yypaths->yytop_count = yyglr->yyshifted_count;
    return 1;
}
