/* Running the deferred actions: the LR stack goes through the shifts and reductions of the one
 * branch that is left. A node keeps its value, since derivations that are merged may share it. */

/* Makes tasks of some symbols, from a node down, so that the leftmost comes first. */
static YYINLINE yyoutcome_t yyschedule(struct yyglr *yyglr, int yynode, int yycount)
{
    if (!YYRESERVE(yyglr->yytasks, yycount))
        return YYEXHAUSTED;
    for (; yycount > 0; yycount--, yynode = YYNODE(yynode).yybelow) {
        struct yytask *yytask = &yyglr->yytasks.yyat[yyglr->yytasks.yycount++];
        yytask->yynode = yynode;
        yytask->yyderivation = YYNONE;
        yytask->yymerging = 0;
    }
    return YYGOING;
}

/* Sets the topmost task to work on a derivation. */
static YYINLINE yyoutcome_t yybegin(struct yyglr *yyglr, int yyderivation)
{
    int yytask = yyglr->yytasks.yycount - 1;
    yyoutcome_t yyoutcome = yyschedule(yyglr, YYDERIVATION(yyderivation).yylast,
                                       yyrule_length[YYDERIVATION(yyderivation).yyrule]);
    if (yyoutcome == YYGOING)
        yyglr->yytasks.yyat[yytask].yyderivation = yyderivation;
    return yyoutcome;
}

static YYINLINE void yyrecall_lookahead(struct yyglr *yyglr, const struct yynode *yynode)
{
    YY_USE(yyglr);
    yychar = yynode->yystate;
    yylval = YYVALUE_OF(yynode->yyvalue);
    YYIF_LOCATIONS(yylloc = yynode->yylocation);
}

/* The symbols of the topmost task's derivation are on the stack. Reduces them, and ends the task
 * unless there is another derivation to merge. */
static yyoutcome_t yyfinish(struct yyglr *yyglr, struct yytask *yytask YYAND_FORMALS)
{
    struct yynode *yynode = &YYNODE(yytask->yynode);
    int yydone = yytask->yyderivation, yynext = YYDERIVATION(yydone).yyearlier;
    int yyrule = YYDERIVATION(yydone).yyrule, yyacts = yyrule_code[yyrule] == YYACTION_CODE;
    yyoutcome_t yyoutcome;
    if (YYDERIVATION(yydone).yylookahead == YYNONE)
        yychar = YYEMPTY_CODE;
    else if (yyacts)
        yyrecall_lookahead(yyglr, &YYNODE(YYDERIVATION(yydone).yylookahead));
    YYTRACE_RULE(YYNONE, yyrule);
    yyoutcome = yyreduce(yyglr, yyrule, yyacts YYAND_ACTUALS);
    if (yyoutcome != YYGOING)
        return yyoutcome;

    if (yytask->yymerging) {
        yymerge(yyrule_merger[yyrule], &YYVALUE_OF(yynode->yyvalue),
                &YYVALUE_OF(YYVALUE_AT(yyglr->yytop)) YYAND_ACTUALS);
        yyglr->yytop--;
        yypush_node(yyglr, yynode);
    } else {
        yycopy_top(yyglr, yynode);
    }

    while (yynext != YYNONE && YYDPREC_OF(yynext) != YYDPREC_OF(yydone))
        yynext = YYDERIVATION(yynext).yyearlier;
    if (yynext == YYNONE) {
        yynode->yyderivation = YYNONE;
        yyglr->yytasks.yycount--;
        return YYGOING;
    }
    yyglr->yytop--;
    yytask->yymerging = 1;
    return yybegin(yyglr, yynext);
}

static yyoutcome_t yydo_tasks(struct yyglr *yyglr YYAND_FORMALS)
{
    yyoutcome_t yyoutcome = YYGOING;
    while (yyoutcome == YYGOING && yyglr->yytasks.yycount > 0) {
        struct yytask *yytask = &yyglr->yytasks.yyat[yyglr->yytasks.yycount - 1];
        if (!yyreserve_stack(yyglr, 1))
            return YYEXHAUSTED;
        if (yytask->yyderivation != YYNONE) {
            yyoutcome = yyfinish(yyglr, yytask YYAND_ACTUALS);
        } else if (YYNODE(yytask->yynode).yyderivation == YYNONE) {
            yypush_node(yyglr, &YYNODE(yytask->yynode));
            yyglr->yytasks.yycount--;
        } else {
            int yyrival;
            int yybest = yychoose(yyglr, yytask->yynode, &yyrival);
            if (yyrival != YYNONE) {
                yyreport_ambiguity(yyglr, yytask->yynode, yybest, yyrival YYAND_ACTUALS);
                return YYABORTED;
            }
            yyoutcome = yybegin(yyglr, yybest);
        }
    }
    return yyoutcome;
}

/* Discards what a replay that was cut short has not put on the stack, from right to left. */
static void yydrop_tasks(struct yyglr *yyglr, const char *yytitle YYAND_FORMALS)
{
    int yyi;
    for (yyi = 0; yyi < yyglr->yytasks.yycount; yyi++) {
        const struct yytask *yytask = &yyglr->yytasks.yyat[yyi];
        if (yytask->yymerging)
            yydiscard_node(yytitle, &YYNODE(yytask->yynode) YYAND_ACTUALS);
        else if (yytask->yyderivation == YYNONE)
            yydiscard_nodes(yyglr, yytitle, yytask->yynode, 1 YYAND_ACTUALS);
    }
    yyglr->yytasks.yycount = 0;
}

/* Does the tasks, and leaves the lookahead as it was. */
static yyoutcome_t yyreplay(struct yyglr *yyglr YYAND_FORMALS)
{
    struct yynode yylookahead;
    yyoutcome_t yyoutcome;
    yylookahead.yystate = yychar;
    YYVALUE_OF(yylookahead.yyvalue) = yylval;
    YYIF_LOCATIONS(yylookahead.yylocation = yylloc);
    YYUNWINDING(
        yyoutcome = yydo_tasks(yyglr YYAND_ACTUALS),
        (yyrecall_lookahead(yyglr, &yylookahead), yydrop_tasks(yyglr, YY_NULLPTR YYAND_ACTUALS)));
    yyrecall_lookahead(yyglr, &yylookahead);
    if (yyoutcome == YYGOING)
        YYDPRINTF((stderr, "Returning to deterministic operation.\n"));
    else
        yydrop_tasks(yyglr,
                     yyoutcome == YYREJECTED ? "Error: popping" : "Cleanup: popping" YYAND_ACTUALS);
    return yyoutcome;
}
