/* Finds exactly which tokens the parser could have shifted, by trying each. No action runs.
 *
 * The stacks of the trials share their lower parts, and so form a tree. A trial comes to each of
 * its nodes once at most, and therefore ends even where the parser itself would not.
 */

/* A node, which stands for the stack that has it on top. */
struct yypath {
    int yystate;
    int yybelow;
    int yyfirst_above, yynext_beside;
    int yytoken;   /* of the last trial that came here */
    int yywaiting; /* the next node that this trial has yet to look at */
};

struct yypaths {
    YYVECTOR(struct yypath) yynodes;
    int yyfirst_top, yytop_count; /* the stacks after the last shift */
    int yywaiting;                /* the first node that the trial has yet to look at */
};

#define YYPATH(Node) (yypaths->yynodes.yyat[Node])

/* What is known of a token. One that a phrase or its %fallback stands for is not listed. */
enum { YYUNEXPECTED, YYEXPECTED, YYIMPLIED };

struct yyexpectation {
    unsigned char yyof_token[YYNTOKENS];
    unsigned char yyoffered[YYNGROUPS];
};

/* Starts an empty tree with room for so many nodes, or returns 0. */
static int yystart_paths(struct yypaths *yypaths, YYPTRDIFF_T yyroom)
{
    YYSTART_VECTOR(yypaths->yynodes);
    return YYMAKE_ROOM(yypaths->yynodes, yyroom, YYMOST_ITEMS);
}

/* There must be room. */
static int yyadd_path(struct yypaths *yypaths, YYPTRDIFF_T yystate, int yybelow)
{
    struct yypath *yypath = &YYPATH(yypaths->yynodes.yycount);
    yypath->yystate = YY_CAST(int, yystate);
    yypath->yybelow = yybelow;
    yypath->yyfirst_above = yypath->yynext_beside = yypath->yywaiting = YYNONE;
    yypath->yytoken = YYEMPTY_SYMBOL;
    return yypaths->yynodes.yycount++;
}

static void yycopy_states(struct yypaths *yypaths, const yy_state_t *yystates, YYPTRDIFF_T yycount)
{
    int yyi;
    yypaths->yynodes.yycount = 0;
    for (yyi = 0; yyi != yycount; yyi++)
        yyadd_path(yypaths, yystates[yyi], yyi - 1);
}

/* Uses the nodes as a plain stack. Returns 0 if the history does not fit the tables, which takes
 * an action that meddles with the parser's own variables. */
static int yyreplay_history(struct yypaths *yypaths, const struct yyhistory *yyhistory,
                            const int *yyend)
{
    const int *yycode = yyhistory->yycodes;
    int *const yyheight = &yypaths->yynodes.yycount;
    yycopy_states(yypaths, yyhistory->yystates, yyhistory->yystate_count);
    while (yycode < yyend) {
        YYPTRDIFF_T yyaction = yyaction_of(YYPATH(*yyheight - 1).yystate, YYTRANSLATE(*yycode));
        const YYPTRDIFF_T yyrule = yyaction - YYFIRST_REDUCTION;
        if (yyaction >= YYERROR_ACTION || *yyheight == yypaths->yynodes.yyroom)
            return 0;
        if (yyrule >= 0) {
            *yyheight -= yyrule_length[yyrule];
            yyaction = yystate_after(YYPATH(*yyheight - 1).yystate, yyrule);
        } else {
            yycode++;
        }
        yyadd_path(yypaths, yyaction, *yyheight - 1);
    }
    return 1;
}

/* Starts the tree with the stack that the last shift left. Returns 0 if memory runs out. */
static int yyrecall_stack(struct yypaths *yypaths, const struct yystack *yystackp,
                          const yy_state_t *yyssp, const int *yyhistory_end)
{
    const struct yyhistory *yyhistory = &yystackp->yyhistory;
    if (!yystart_paths(yypaths, yystackp->yycapacity + 1))
        return 0;
    if (yyhistory_end >= yyhistory->yyfull || !yyreplay_history(yypaths, yyhistory, yyhistory_end))
        yycopy_states(yypaths, yystackp->yystates, yyssp - yystackp->yystates + 1);
    yypaths->yyfirst_top = yypaths->yynodes.yycount - 1;
    yypaths->yytop_count = 1;
    return 1;
}

static void yyvisit_path(struct yypaths *yypaths, int yynode, int yytoken)
{
    struct yypath *yypath = &YYPATH(yynode);
    if (yypath->yytoken == yytoken)
        return;
    yypath->yytoken = yytoken;
    yypath->yywaiting = yypaths->yywaiting;
    yypaths->yywaiting = yynode;
}

/* Whether a trial has pushed this state already, and not popped it. It would do so for ever. */
static int yyrepeats_state(const struct yypaths *yypaths, int yynode, int yystate, int yytoken)
{
    for (; yynode > yypaths->yyfirst_top && YYPATH(yynode).yytoken == yytoken;
         yynode = YYPATH(yynode).yybelow)
        if (YYPATH(yynode).yystate == yystate)
            return 1;
    return 0;
}

/* Visits the node that a reduction leads to. Returns 0 if memory runs out. */
static int yyreduce_path(struct yypaths *yypaths, int yynode, YYPTRDIFF_T yyrule, int yytoken)
{
    int yystate, yyabove, yyi;
    for (yyi = 0; yyi < yyrule_length[yyrule]; yyi++)
        yynode = YYPATH(yynode).yybelow;
    yystate = YY_CAST(int, yystate_after(YYPATH(yynode).yystate, yyrule));
    if (yyrule_length[yyrule] == 0 && yyrepeats_state(yypaths, yynode, yystate, yytoken))
        return 1;
    yyabove = YYPATH(yynode).yyfirst_above;
    while (yyabove != YYNONE && YYPATH(yyabove).yystate != yystate)
        yyabove = YYPATH(yyabove).yynext_beside;
    if (yyabove == YYNONE) {
        if (!YYMAKE_ROOM(yypaths->yynodes, 1, YYMOST_ITEMS))
            return 0;
        yyabove = yyadd_path(yypaths, yystate, yynode);
        YYPATH(yyabove).yynext_beside = YYPATH(yynode).yyfirst_above;
        YYPATH(yynode).yyfirst_above = yyabove;
    }
    yyvisit_path(yypaths, yyabove, yytoken);
    return 1;
}

/* Returns what is known of the token after a trial, or YYENOMEM. */
static int yytry_paths(struct yypaths *yypaths, int yytoken)
{
    int yyknown = YYUNEXPECTED;
    int yynode;
    yypaths->yywaiting = YYNONE;
    for (yynode = 0; yynode < yypaths->yytop_count; yynode++)
        yyvisit_path(yypaths, yypaths->yyfirst_top + yynode, yytoken);
    while ((yynode = yypaths->yywaiting) != YYNONE) {
        YYPTRDIFF_T yyaction = yyaction_of(YYPATH(yynode).yystate, yytoken);
        yypaths->yywaiting = YYPATH(yynode).yywaiting;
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
        if (yyaction < YYFIRST_REDUCTION && YYFALLS_BACK(YYPATH(yynode).yystate, yytoken)) {
            yyknown = yyknown == YYUNEXPECTED ? YY_CAST(int, YYIMPLIED) : yyknown;
            continue;
        }
#endif
        if (yyaction < YYFIRST_REDUCTION)
            yyknown = YYEXPECTED;
        else if (yyaction != YYERROR_ACTION &&
                 !yyreduce_path(yypaths, yynode, yyaction - YYFIRST_REDUCTION, yytoken))
            return YYENOMEM;
    }
    return yyknown;
}

/* Tries every token, and notes the groups that the states on the way offer. Returns 0 if memory
 * runs out. */
static int yyfind_expected(struct yyexpectation *yyexpectation, struct yypaths *yypaths)
{
    int yyi;
    for (yyi = 0; yyi < YYNTOKENS; yyi++) {
        const int yyis_input = yyi != YYERROR_SYMBOL && yyi != YYUNDEFINED_SYMBOL;
        const int yyknown = yyis_input ? yytry_paths(yypaths, yyi) : 0;
        if (yyknown < 0)
            return 0;
        yyexpectation->yyof_token[yyi] = YY_CAST(unsigned char, yyknown);
    }
#if YYPARSER_FALLBACKS
    for (yyi = 0; yyi < YYNTOKENS; yyi++)
        if (yyexpectation->yyof_token[yyi] == YYIMPLIED &&
            yyexpectation->yyof_token[yyfallback[yyi]] == YYUNEXPECTED)
            yyexpectation->yyof_token[yyi] = YYEXPECTED;
#endif
    for (yyi = 0; yyi < YYNGROUPS; yyi++)
        yyexpectation->yyoffered[yyi] = yyi >= YYOPERATOR_GROUP;
    for (yyi = yypaths->yyfirst_top; yyi < yypaths->yynodes.yycount; yyi++) {
        int yyoffer;
        if (YYPATH(yyi).yytoken == YYEMPTY_SYMBOL)
            continue;
        yyoffer = yystate_offers[YYSTATE_NUMBER(YYPATH(yyi).yystate)];
        for (; yyoffers[yyoffer] != YYNGROUPS; yyoffer++)
            yyexpectation->yyoffered[yyoffers[yyoffer]] = 1;
    }
    return 1;
}
