/* Finds exactly which tokens the parser could have shifted, by trying each. No action runs.
 *
 * The stacks of the trials share their lower parts, and so form a tree. A trial comes to each of
 * its nodes once at most, and therefore ends even where the parser itself would not.
 */
#define YYNO_PATH (-1)

struct yypath {
    int yystate;
    int yybelow;
    int yyabove, yybeside; /* the first node that stands on it, and the next on the same node */
    int yytoken;           /* of the last trial that came here */
    int yywaiting;         /* the next node that this trial has yet to look at */
};

struct yypaths {
    struct yypath *yyat;
    int yycount, yyroom;
    int yyfirst_top, yytop_count; /* the stacks after the last shift */
    int yywaiting;
};

/* What is known of a token. One that a phrase or its %fallback stands for is not listed. */
enum { YYUNEXPECTED, YYEXPECTED, YYIMPLIED };

struct yyexpectation {
    unsigned char yyof_token[YYNTOKENS];
    unsigned char yyoffered[YYNGROUPS];
};

/* Makes room for more nodes, or returns 0. */
static int yyreserve_paths(struct yypaths *yypaths, YYPTRDIFF_T yymore)
{
    const YYPTRDIFF_T yyneeded = yypaths->yycount + yymore;
    struct yypath *yyat;
    int yyi;
    if (yyneeded <= yypaths->yyroom)
        return 1;
    if (YY_CAST(YYSIZE_T, yyneeded) > ~0U / 4 / sizeof *yyat)
        return 0;
    yypaths->yyroom = YY_CAST(int, yyneeded + yypaths->yycount + 64);
    yyat = YY_CAST(struct yypath *, YYMALLOC(YY_CAST(YYSIZE_T, yypaths->yyroom) * sizeof *yyat));
    if (!yyat)
        return 0;
    for (yyi = 0; yyi < yypaths->yycount; yyi++)
        yyat[yyi] = yypaths->yyat[yyi];
    if (yypaths->yyat)
        YYFREE(yypaths->yyat);
    yypaths->yyat = yyat;
    return 1;
}

/* There must be room. */
static int yyadd_path(struct yypaths *yypaths, YYPTRDIFF_T yystate, int yybelow)
{
    struct yypath *yypath = &yypaths->yyat[yypaths->yycount];
    yypath->yystate = YY_CAST(int, yystate);
    yypath->yybelow = yybelow;
    yypath->yyabove = yypath->yybeside = yypath->yywaiting = YYNO_PATH;
    yypath->yytoken = YYEMPTY_SYMBOL;
    return yypaths->yycount++;
}

static void yycopy_states(struct yypaths *yypaths, const yy_state_t *yystates, YYPTRDIFF_T yycount)
{
    for (yypaths->yycount = 0; yypaths->yycount < yycount;)
        yyadd_path(yypaths, yystates[yypaths->yycount], yypaths->yycount - 1);
}

/* Uses the nodes as a plain stack. Returns 0 if the history does not fit the tables, which takes
 * an action that meddles with the parser's own variables. */
static int yyreplay_history(struct yypaths *yypaths, const struct yyhistory *yyhistory,
                            const int *yyend)
{
    const int *yycode = yyhistory->yycodes;
    yycopy_states(yypaths, yyhistory->yystates, yyhistory->yystate_count);
    while (yycode < yyend) {
        YYPTRDIFF_T yyaction =
            yyaction_of(yypaths->yyat[yypaths->yycount - 1].yystate, YYTRANSLATE(*yycode));
        const YYPTRDIFF_T yyrule = yyaction - YYFIRST_REDUCTION;
        if (yyaction >= YYERROR_ACTION || yypaths->yycount == yypaths->yyroom)
            return 0;
        if (yyrule >= 0) {
            yypaths->yycount -= yyrule_length[yyrule];
            yyaction = yystate_after(yypaths->yyat[yypaths->yycount - 1].yystate, yyrule);
        } else {
            yycode++;
        }
        yyadd_path(yypaths, yyaction, yypaths->yycount - 1);
    }
    return 1;
}

/* Starts the tree with the stack that the last shift left. Returns 0 if memory runs out. */
static int yyrecall_stack(struct yypaths *yypaths, const struct yystack *yystackp,
                          const yy_state_t *yyssp, const int *yyhistory_end)
{
    const struct yyhistory *yyhistory = &yystackp->yyhistory;
    if (!yyreserve_paths(yypaths, yystackp->yycapacity + 1))
        return 0;
    if (yyhistory_end >= yyhistory->yyfull || !yyreplay_history(yypaths, yyhistory, yyhistory_end))
        yycopy_states(yypaths, yystackp->yystates, yyssp - yystackp->yystates + 1);
    yypaths->yyfirst_top = yypaths->yycount - 1;
    yypaths->yytop_count = 1;
    return 1;
}

static void yyvisit_path(struct yypaths *yypaths, int yynode, int yytoken)
{
    struct yypath *yypath = &yypaths->yyat[yynode];
    if (yypath->yytoken == yytoken)
        return;
    yypath->yytoken = yytoken;
    yypath->yywaiting = yypaths->yywaiting;
    yypaths->yywaiting = yynode;
}

/* Whether a trial has pushed this state already, and not popped it. It would do so for ever. */
static int yyrepeats_state(const struct yypaths *yypaths, int yynode, int yystate, int yytoken)
{
    for (; yynode > yypaths->yyfirst_top && yypaths->yyat[yynode].yytoken == yytoken;
         yynode = yypaths->yyat[yynode].yybelow)
        if (yypaths->yyat[yynode].yystate == yystate)
            return 1;
    return 0;
}

/* Visits the node that a reduction leads to. Returns 0 if memory runs out. */
static int yyreduce_path(struct yypaths *yypaths, int yynode, YYPTRDIFF_T yyrule, int yytoken)
{
    int yystate, yyabove, yyi;
    for (yyi = 0; yyi < yyrule_length[yyrule]; yyi++)
        yynode = yypaths->yyat[yynode].yybelow;
    yystate = YY_CAST(int, yystate_after(yypaths->yyat[yynode].yystate, yyrule));
    if (yyrule_length[yyrule] == 0 && yyrepeats_state(yypaths, yynode, yystate, yytoken))
        return 1;
    yyabove = yypaths->yyat[yynode].yyabove;
    while (yyabove != YYNO_PATH && yypaths->yyat[yyabove].yystate != yystate)
        yyabove = yypaths->yyat[yyabove].yybeside;
    if (yyabove == YYNO_PATH) {
        if (!yyreserve_paths(yypaths, 1))
            return 0;
        yyabove = yyadd_path(yypaths, yystate, yynode);
        yypaths->yyat[yyabove].yybeside = yypaths->yyat[yynode].yyabove;
        yypaths->yyat[yynode].yyabove = yyabove;
    }
    yyvisit_path(yypaths, yyabove, yytoken);
    return 1;
}

/* Returns what is known of the token after a trial, or YYENOMEM. */
static int yytry_paths(struct yypaths *yypaths, int yytoken)
{
    int yyverdict = YYUNEXPECTED;
    int yynode;
    yypaths->yywaiting = YYNO_PATH;
    for (yynode = 0; yynode < yypaths->yytop_count; yynode++)
        yyvisit_path(yypaths, yypaths->yyfirst_top + yynode, yytoken);
    while ((yynode = yypaths->yywaiting) != YYNO_PATH) {
        YYPTRDIFF_T yyaction = yyaction_of(yypaths->yyat[yynode].yystate, yytoken);
        yypaths->yywaiting = yypaths->yyat[yynode].yywaiting;
#if YYPARSER_GLR
        if (yyaction > YYERROR_ACTION) {
            int yychoice = YYFIRST_CHOICE(yyaction);
            for (; yychoices[yychoice] != YYLAST_CHOICE; yychoice++)
                if (!yyreduce_path(yypaths, yynode, yychoices[yychoice] - YYFIRST_REDUCTION,
                                   yytoken))
                    return YYENOMEM;
            yyaction = yychoices[yychoice + 1];
        }
#endif
#if YYPARSER_FALLBACKS
        if (yyaction < YYFIRST_REDUCTION && YYFALLS_BACK(yypaths->yyat[yynode].yystate, yytoken)) {
            yyverdict = yyverdict == YYUNEXPECTED ? YY_CAST(int, YYIMPLIED) : yyverdict;
            continue;
        }
#endif
        if (yyaction < YYFIRST_REDUCTION)
            yyverdict = YYEXPECTED;
        else if (yyaction != YYERROR_ACTION &&
                 !yyreduce_path(yypaths, yynode, yyaction - YYFIRST_REDUCTION, yytoken))
            return YYENOMEM;
    }
    return yyverdict;
}

/* Tries every token, and notes the groups that the states on the way offer. Returns 0 if memory
 * runs out. */
static int yyfind_expected(struct yyexpectation *yyexpectation, struct yypaths *yypaths)
{
    int yyi;
    for (yyi = 0; yyi < YYNTOKENS; yyi++) {
        const int yyis_input = yyi != YYERROR_SYMBOL && yyi != YYUNDEFINED_SYMBOL;
        const int yyverdict = yyis_input ? yytry_paths(yypaths, yyi) : 0;
        if (yyverdict < 0)
            return 0;
        yyexpectation->yyof_token[yyi] = YY_CAST(unsigned char, yyverdict);
    }
#if YYPARSER_FALLBACKS
    for (yyi = 0; yyi < YYNTOKENS; yyi++)
        if (yyexpectation->yyof_token[yyi] == YYIMPLIED &&
            yyexpectation->yyof_token[yyfallback[yyi]] == YYUNEXPECTED)
            yyexpectation->yyof_token[yyi] = YYEXPECTED;
#endif
    for (yyi = 0; yyi < YYNGROUPS; yyi++)
        yyexpectation->yyoffered[yyi] = yyi >= YYOPERATOR_GROUP;
    for (yyi = yypaths->yyfirst_top; yyi < yypaths->yycount; yyi++) {
        int yyoffer;
        if (yypaths->yyat[yyi].yytoken == YYEMPTY_SYMBOL)
            continue;
        yyoffer = yystate_offers[YYSTATE_NUMBER(yypaths->yyat[yyi].yystate)];
        for (; yyoffers[yyoffer] != YYNGROUPS; yyoffer++)
            yyexpectation->yyoffered[yyoffers[yyoffer]] = 1;
    }
    return 1;
}
