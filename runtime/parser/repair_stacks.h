/* The stacks of states that the search for a repair tries out. They form a tree, in which equal
 * stacks are one frame, and which takes in the parser's own stack only as deep as it must. */
#define YYACCEPTED (-2)

struct yyframe {
    int yystate;
    int yyheight; /* above the parser's top, or if negative below it */
    int yybelow;
    int yyfirst_above, yynext_beside;
    int yyfirst_attempt; /* of those that end with this stack */
};

struct yyframes {
    const yy_state_t *yyreal_top;
    YYVECTOR(struct yyframe) yyall;
    long yysteps; /* that are left */
    int yylacks_memory;
};

#define YYFRAME(Index) (yyframes->yyall.yyat[Index])

/* A lack of memory uses up all the steps, so that any frame will do for an answer. */
static int yyrun_out_of_memory(struct yyframes *yyframes)
{
    yyframes->yylacks_memory = 1;
    yyframes->yysteps = 0;
    return 0;
}

static int yynew_frame(struct yyframes *yyframes, YYPTRDIFF_T yystate, int yyheight)
{
    struct yyframe *yyframe;
    if (!YYMAKE_ROOM(yyframes->yyall, 1, YYMOST_ITEMS))
        return yyrun_out_of_memory(yyframes);
    yyframe = &YYFRAME(yyframes->yyall.yycount);
    yyframe->yystate = YY_CAST(int, yystate);
    yyframe->yyheight = yyheight;
    yyframe->yybelow = yyframe->yyfirst_above = yyframe->yynext_beside = YYNONE;
    yyframe->yyfirst_attempt = YYNONE;
    return yyframes->yyall.yycount++;
}

static void yyset_upon(struct yyframes *yyframes, int yyupper, int yylower)
{
    if (yyframes->yylacks_memory)
        return;
    YYFRAME(yyupper).yybelow = yylower;
    YYFRAME(yyupper).yynext_beside = YYFRAME(yylower).yyfirst_above;
    YYFRAME(yylower).yyfirst_above = yyupper;
}

static int yyframe_above(struct yyframes *yyframes, int yyframe, YYPTRDIFF_T yystate)
{
    int yyabove = YYFRAME(yyframe).yyfirst_above;
    while (yyabove != YYNONE && YYFRAME(yyabove).yystate != yystate)
        yyabove = YYFRAME(yyabove).yynext_beside;
    if (yyabove == YYNONE) {
        yyabove = yynew_frame(yyframes, yystate, YYFRAME(yyframe).yyheight + 1);
        yyset_upon(yyframes, yyabove, yyframe);
    }
    return yyabove;
}

static int yyframe_below(struct yyframes *yyframes, int yyframe)
{
    int yybelow = YYFRAME(yyframe).yybelow;
    if (yybelow == YYNONE && !yyframes->yylacks_memory) {
        const int yyheight = YYFRAME(yyframe).yyheight - 1;
        yybelow = yynew_frame(yyframes, yyframes->yyreal_top[yyheight], yyheight);
        yyset_upon(yyframes, yyframe, yybelow);
    }
    return yyframes->yylacks_memory ? 0 : yybelow;
}

/* The stack with which the parser would ask for the token after this one, or YYACCEPTED, or YYNONE.
 * An inserted token must be shifted as itself, and not as one that it falls back to. */
static int yyframe_after(struct yyframes *yyframes, int yyframe, int yytoken, int yyis_inserted)
{
    YYPTRDIFF_T yystate = YYFRAME(yyframe).yystate;
    /* Most states are popped at once, so the top one gets a frame only when it needs one. */
    int yylacks_frame = 0;
    int yyis_shifted = 0;
    for (; yyframes->yysteps > 0; yyframes->yysteps--, yylacks_frame = 1) {
        YYPTRDIFF_T yyaction, yyrule;
        int yypops;
        if (yyis_shifted && yytoken != 0 && YYREADS_TOKEN(yystate))
            return yyframe_above(yyframes, yyframe, yystate);
        yyaction = yyaction_of(yystate, yytoken);
        yyrule = yyaction - YYFIRST_REDUCTION;
        if (yyaction == YYERROR_ACTION ||
            (yyrule < 0 && yyis_inserted && YYSYMBOL_OF(yyaction) != yytoken))
            return YYNONE;
        if (yyrule >= 0 && yyrule < YYFIRST_RULE)
            return YYACCEPTED;
        yypops = (yyrule < 0 ? 0 : yyrule_length[yyrule]) - yylacks_frame;
        if (yypops < 0)
            yyframe = yyframe_above(yyframes, yyframe, yystate);
        for (; yypops > 0; yypops--)
            yyframe = yyframe_below(yyframes, yyframe);
        yyis_shifted |= yyrule < 0;
        yystate = yyrule < 0 ? yyaction : yystate_after(YYFRAME(yyframe).yystate, yyrule);
    }
    return YYNONE;
}

/* False if no move of the state is meant for the token. A default reduction would then only lose
 * what a repair might go on from. */
static YYALWAYS_INLINE int yymay_follow(YYPTRDIFF_T yystate, YYPTRDIFF_T yytoken)
{
    const int yyset = yylookahead_set[YYSTATE_NUMBER(yystate)];
    return yyset == 0 || (yyin_lookahead_sets[yyset / 8 * YYNTOKENS + yytoken] & 1 << yyset % 8);
}
