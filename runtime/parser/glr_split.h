/* The split parse: branches that take the tokens in step, and run no action but predicates. */

static void yyend_branch(struct yyglr *yyglr, int yybranch)
{
    yyglr->yylast_dead = YYBRANCH(yybranch).yytop;
    YYBRANCH(yybranch).yytop = YYNONE;
}

/* Runs a predicate, on a copy of the symbols that it can see, laid out above the LR stack. */
static yyoutcome_t yytest(struct yyglr *yyglr, int yynode, int yyrule YYAND_FORMALS)
{
    int yycount = yyheight(yyglr, yynode, YYPREDICATE_REACH);
    int yyi;
    if (!yyreserve_stack(yyglr, yycount + 1))
        return YYEXHAUSTED;
    for (yyi = yyglr->yytop + yycount; yyi > yyglr->yytop; yyi--) {
        int yyis_known = YYNODE(yynode).yyderivation == YYNONE;
        YYVALUE_AT(yyi) = yyis_known ? YYNODE(yynode).yyvalue : yyval_default;
        YYIF_LOCATIONS(YYLOCATION_AT(yyi) = yyis_known ? YYNODE(yynode).yylocation : yylloc);
        yynode = YYNODE(yynode).yybelow;
    }
    return yyact(yyglr, yyrule, yyglr->yytop + yycount YYAND_ACTUALS);
}

/* If another branch has just made the node that a reduction would, returns that. Otherwise YYNONE.
 * Only empty symbols can lie above such a node. */
static YYINLINE int yyfind_twin(const struct yyglr *yyglr, int yybranch, int yystate, int yybelow)
{
    unsigned yynow = YYNODE(YYBRANCH(yybranch).yytop).yyposition;
    int yyother;
    for (yyother = 0; yyother < yyglr->yybranches.yycount; yyother++) {
        int yynode = yyother == yybranch ? YYNONE : YYBRANCH(yyother).yytop;
        for (; yynode != YYNONE && yynode != yybelow; yynode = YYNODE(yynode).yybelow) {
            if (YYNODE(yynode).yyderivation == YYNONE || YYNODE(yynode).yyposition != yynow)
                break;
            if (YYNODE(yynode).yystate == yystate && YYNODE(yynode).yybelow == yybelow) {
                YYDPRINTF((stderr, "Merging stack %d into stack %d.\n", yybranch, yyother));
                return yynode;
            }
        }
    }
    return YYNONE;
}

/* Notes a reduction. If that makes the branch the same as another, only the other goes on. */
static yyoutcome_t yydefer(struct yyglr *yyglr, int yybranch, int yyrule YYAND_FORMALS)
{
    int yylast = YYBRANCH(yybranch).yytop;
    int yybelow, yystate, yynode;
    struct yyderivation *yyderivation;
    if (!YYRESERVE(yyglr->yynodes, yyrule_length[yyrule] + 1) ||
        !YYRESERVE(yyglr->yyderivations, 1))
        return YYEXHAUSTED;
    yybelow = yynode_under(yyglr, yylast, yyrule_length[yyrule]);

    if (YYPREDICATE_REACH > 0 && yyrule_code[yyrule] == YYPREDICATE_CODE) {
        yyoutcome_t yyoutcome = yytest(yyglr, yylast, yyrule YYAND_ACTUALS);
        if (yyoutcome == YYREJECTED) {
            YYDPRINTF((stderr, "Parse on stack %d rejected by rule %d (line %d).\n", yybranch,
                       yyrule, yyrule_line[yyrule]));
            yyend_branch(yyglr, yybranch);
            return YYGOING;
        }
        if (yyoutcome != YYGOING)
            return yyoutcome;
    }

    yystate = YY_CAST(int, yystate_after(YYNODE(yybelow).yystate, yyrule));
    YYDPRINTF((stderr,
               "Reduced stack %d by rule %d (line %d); action deferred.  Now in state %d.\n",
               yybranch, yyrule, yyrule_line[yyrule], YYSTATE_NUMBER(yystate)));
    yynode = yyfind_twin(yyglr, yybranch, yystate, yybelow);
    if (yynode == YYNONE) {
        yynode = yyadd_node(yyglr, yystate, YYNODE(yylast).yyposition, yybelow);
        YYBRANCH(yybranch).yytop = yynode;
    } else {
        yyend_branch(yyglr, yybranch);
    }
    yyderivation = &YYDERIVATION(yyglr->yyderivations.yycount);
    yyderivation->yyrule = yyrule;
    yyderivation->yylast = yylast;
    yyderivation->yyearlier = YYNODE(yynode).yyderivation;
    yyderivation->yylookahead = YYBRANCH(yybranch).yylookahead;
    YYNODE(yynode).yyderivation = yyglr->yyderivations.yycount++;
    return YYGOING;
}

/* The action of a branch that is not among the choices of a conflict. Needs room for a node. */
static YYINLINE YYPTRDIFF_T yybranch_action(struct yyglr *yyglr, int yybranch YYAND_FORMALS)
{
    int yytop = YYBRANCH(yybranch).yytop, yystate = YYNODE(yytop).yystate;
    YYPTRDIFF_T yyaction;
    YYDPRINTF((stderr, "Stack %d Entering state %d\n", yybranch, YYSTATE_NUMBER(yystate)));
    if (!YYREADS_TOKEN(yystate))
        return yyaction_of(yystate, 0);
    yyaction = yyconsult(yyglr, yystate YYAND_ACTUALS);
    if (yyglr->yylookahead == YYNONE)
        yyglr->yylookahead = yyadd_token(yyglr, yychar, yytop);
    YYBRANCH(yybranch).yylookahead = yyglr->yylookahead;
    return yyaction;
}

/* Copies a branch and returns the copy, or YYNONE if there is no room. */
static int yyfork(struct yyglr *yyglr, int yybranch)
{
    int yycopy = yyglr->yybranches.yycount;
    if (yycopy >= YYMAXSTACKS || !YYRESERVE(yyglr->yybranches, 1))
        return YYNONE;
    YYDPRINTF((stderr, "Splitting off stack %d from %d.\n", yycopy, yybranch));
    YYBRANCH(yycopy) = YYBRANCH(yybranch);
    YYBRANCH(yycopy).yyparent = yybranch;
    YYBRANCH(yycopy).yychoice = YYNONE;
    return yyglr->yybranches.yycount++;
}

/* Reduces until a branch dies or can shift. A branch that splits off does so before its parent. */
static yyoutcome_t yyadvance(struct yyglr *yyglr, int yyfirst YYAND_FORMALS)
{
    int yybranch = yyfirst;
    for (;;) {
        int yychoice = YYBRANCH(yybranch).yychoice;
        YYPTRDIFF_T yyaction;
        if (!YYRESERVE(yyglr->yynodes, 1))
            return YYEXHAUSTED;
        if (yychoice == YYNONE) {
            yyaction = yybranch_action(yyglr, yybranch YYAND_ACTUALS);
        } else if (yychoices[yychoice] == YYLAST_CHOICE) {
            YYBRANCH(yybranch).yychoice = YYNONE;
            yyaction = yychoices[yychoice + 1];
        } else {
            YYBRANCH(yybranch).yychoice++;
            yyaction = yychoices[yychoice];
            if ((yybranch = yyfork(yyglr, yybranch)) == YYNONE)
                return YYEXHAUSTED;
        }

        if (yyaction < YYFIRST_REDUCTION) {
            YYBRANCH(yybranch).yytarget = YY_CAST(int, yyaction);
        } else if (yyaction < YYERROR_ACTION) {
            int yyrule = YY_CAST(int, yyaction - YYFIRST_REDUCTION);
            yyoutcome_t yyoutcome = yydefer(yyglr, yybranch, yyrule YYAND_ACTUALS);
            if (yyoutcome != YYGOING)
                return yyoutcome;
            if (YYBRANCH(yybranch).yytop != YYNONE)
                continue;
        } else if (yyaction == YYERROR_ACTION) {
            YYDPRINTF((stderr, "Stack %d dies.\n", yybranch));
            yyend_branch(yyglr, yybranch);
        } else {
            YYBRANCH(yybranch).yychoice = YYFIRST_CHOICE(yyaction);
            continue;
        }
        if (yybranch == yyfirst)
            return YYGOING;
        yybranch = YYBRANCH(yybranch).yyparent;
    }
}

static void yyremove_dead(struct yyglr *yyglr)
{
    int yykept = 0;
    int yybranch;
    for (yybranch = 0; yybranch < yyglr->yybranches.yycount; yybranch++) {
        if (YYBRANCH(yybranch).yytop == YYNONE) {
            if (yykept == yybranch)
                YYDPRINTF((stderr, "Removing dead stacks.\n"));
            continue;
        }
        if (yykept != yybranch) {
            YYDPRINTF((stderr, "Rename stack %d -> %d.\n", yybranch, yykept));
            YYBRANCH(yykept) = YYBRANCH(yybranch);
        }
        yykept++;
    }
    yyglr->yybranches.yycount = yykept;
}

/* Brings every branch past the next token. Returns YYSTUCK if none is left. */
static yyoutcome_t yytake_token(struct yyglr *yyglr YYAND_FORMALS)
{
    int yybranch;
    yyglr->yylookahead = YYNONE;
    for (yybranch = 0; yybranch < yyglr->yybranches.yycount; yybranch++) {
        if (YYBRANCH(yybranch).yytop != YYNONE) {
            yyoutcome_t yyoutcome = yyadvance(yyglr, yybranch YYAND_ACTUALS);
            if (yyoutcome != YYGOING)
                return yyoutcome;
        }
    }
    yyremove_dead(yyglr);
    if (yyglr->yybranches.yycount == 0)
        return YYSTUCK;
    if (!YYRESERVE(yyglr->yynodes, yyglr->yybranches.yycount))
        return YYEXHAUSTED;
#if YYPARSER_EXPLAINED_ERRORS
    yyglr->yyfirst_shifted = yyglr->yynodes.yycount;
    yyglr->yyshifted_count = yyglr->yybranches.yycount;
#endif
    for (yybranch = 0; yybranch < yyglr->yybranches.yycount; yybranch++) {
        struct yybranch *yyb = &YYBRANCH(yybranch);
        YYDPRINTF((stderr, "On stack %d, ", yybranch));
        YY_SYMBOL_PRINT("shifting", YYSYMBOL_OF(yyb->yytarget), &yylval, &yylloc);
        YYDPRINTF((stderr, "Stack %d now in state %d\n", yybranch, YYSTATE_NUMBER(yyb->yytarget)));
        yyb->yytop = yyadd_token(yyglr, yyb->yytarget, yyb->yytop);
        yyb->yylookahead = YYNONE;
    }
    yychar = YYEMPTY_CODE;
    return YYGOING;
}

/* A branch that has shifted the end of the input after the start symbol, or YYNONE. It has rivals
 * only if the grammar's own rules mention that token. */
static int yyfind_accepted(const struct yyglr *yyglr)
{
    int yybranch;
    for (yybranch = 0; yybranch < yyglr->yybranches.yycount; yybranch++)
        if (YYIS_FINAL(YYBRANCH(yybranch).yytarget))
            return yybranch;
    return YYNONE;
}

/* The top of the first branch that lives, or else of the last to die. */
static int yysurvivor(const struct yyglr *yyglr)
{
    int yybranch;
    for (yybranch = 0; yybranch < yyglr->yybranches.yycount; yybranch++)
        if (YYBRANCH(yybranch).yytop != YYNONE)
            return YYBRANCH(yybranch).yytop;
    return yyglr->yylast_dead;
}

/* Parses until one branch is left, or none, or the parse must end. However that goes, `yytop`
 * becomes the top of one branch, or YYNONE if there has not been any. */
static yyoutcome_t yysplit(struct yyglr *yyglr, int *yytop YYAND_FORMALS)
{
    yyoutcome_t yyoutcome = YYGOING;
    int yychosen = YYNONE;
    *yytop = YYNONE;
    yyglr->yynodes.yycount = yyglr->yyderivations.yycount = yyglr->yybranches.yycount = 0;
    if (!YYRESERVE(yyglr->yynodes, 1) || !YYRESERVE(yyglr->yybranches, 1))
        return YYEXHAUSTED;
    yyglr->yybranches.yycount = 1;
    YYBRANCH(0).yytop = yyadd_root(yyglr);
    YYBRANCH(0).yyparent = YYBRANCH(0).yychoice = YYBRANCH(0).yylookahead = YYNONE;

    while (yychosen == YYNONE && (yyoutcome = yytake_token(yyglr YYAND_ACTUALS)) == YYGOING) {
        if (yyglr->yybranches.yycount == 1)
            yychosen = 0;
        else if (YYNODE(yyglr->yylookahead).yystate == 0)
            yychosen = yyfind_accepted(yyglr);
    }
    if (yychosen != YYNONE) {
        *yytop = YYBRANCH(yychosen).yytop;
        return YYGOING;
    }
    yyremove_dead(yyglr);
    if (yyoutcome == YYSTUCK)
        YYDPRINTF((stderr, "Restoring last deleted stack as stack #0.\n"));
    *yytop = yysurvivor(yyglr);
    return yyoutcome;
}
