/* The stacks of states that the search for a repair tries out. They form a tree, in which equal
 * stacks are one frame, and which takes in the parser's own stack only as deep as it must. */
#define YYNONE (-1)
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
    struct yyframe *yyat;
    int yycount, yycapacity;
    long yysteps; /* that are left */
    int yylacks_memory;
};

/* Returns a full array moved to a longer block, or null if there is none. */
static void *yylengthen(void *yyarray, int *yycapacity, YYSIZE_T yysize)
{
    const YYSIZE_T yyused = YY_CAST(YYSIZE_T, *yycapacity) * yysize;
    const int yylonger = *yycapacity > 0 ? 2 * *yycapacity : 256;
    char *yyblock = YY_CAST(char *, YYMALLOC(YY_CAST(YYSIZE_T, yylonger) * yysize));
    YYSIZE_T yyi;
    if (!yyblock)
        return YY_NULLPTR;
    if (yyarray) {
        for (yyi = 0; yyi < yyused; yyi++)
            yyblock[yyi] = YY_CAST(char *, yyarray)[yyi];
        YYFREE(yyarray);
    }
    *yycapacity = yylonger;
    return yyblock;
}

/* A lack of memory uses up all the steps, so that any frame will do for an answer. */
static int yyrun_out(struct yyframes *yyframes)
{
    yyframes->yylacks_memory = 1;
    yyframes->yysteps = 0;
    return 0;
}

static int yynew_frame(struct yyframes *yyframes, YYPTRDIFF_T yystate, int yyheight)
{
    struct yyframe *yyframe;
    if (yyframes->yycount == yyframes->yycapacity) {
        void *yyblock = yylengthen(yyframes->yyat, &yyframes->yycapacity, sizeof *yyframe);
        if (!yyblock)
            return yyrun_out(yyframes);
        yyframes->yyat = YY_CAST(struct yyframe *, yyblock);
    }
    yyframe = &yyframes->yyat[yyframes->yycount];
    yyframe->yystate = YY_CAST(int, yystate);
    yyframe->yyheight = yyheight;
    yyframe->yybelow = yyframe->yyfirst_above = yyframe->yynext_beside = YYNONE;
    yyframe->yyfirst_attempt = YYNONE;
    return yyframes->yycount++;
}

static void yyset_upon(struct yyframes *yyframes, int yyupper, int yylower)
{
    if (yyframes->yylacks_memory)
        return;
    yyframes->yyat[yyupper].yybelow = yylower;
    yyframes->yyat[yyupper].yynext_beside = yyframes->yyat[yylower].yyfirst_above;
    yyframes->yyat[yylower].yyfirst_above = yyupper;
}

static int yyframe_above(struct yyframes *yyframes, int yyframe, YYPTRDIFF_T yystate)
{
    int yyabove = yyframes->yyat[yyframe].yyfirst_above;
    while (yyabove != YYNONE && yyframes->yyat[yyabove].yystate != yystate)
        yyabove = yyframes->yyat[yyabove].yynext_beside;
    if (yyabove == YYNONE) {
        yyabove = yynew_frame(yyframes, yystate, yyframes->yyat[yyframe].yyheight + 1);
        yyset_upon(yyframes, yyabove, yyframe);
    }
    return yyabove;
}

static int yyframe_below(struct yyframes *yyframes, int yyframe)
{
    int yybelow = yyframes->yyat[yyframe].yybelow;
    if (yybelow == YYNONE && !yyframes->yylacks_memory) {
        const int yyheight = yyframes->yyat[yyframe].yyheight - 1;
        yybelow = yynew_frame(yyframes, yyframes->yyreal_top[yyheight], yyheight);
        yyset_upon(yyframes, yyframe, yybelow);
    }
    return yyframes->yylacks_memory ? 0 : yybelow;
}

/* The stack with which the parser would ask for the token after this one, or YYACCEPTED, or YYNONE.
 * An inserted token must be shifted as itself, and not as one that it falls back to. */
static int yyframe_after(struct yyframes *yyframes, int yyframe, int yytoken, int yyis_inserted)
{
    YYPTRDIFF_T yystate = yyframes->yyat[yyframe].yystate;
    int yyis_loose =
        0; /* the state lies on the frame: most are popped before they need their own */
    int yyis_shifted = 0;
    for (; yyframes->yysteps > 0; yyframes->yysteps--, yyis_loose = 1) {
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
        yypops = (yyrule < 0 ? 0 : yyrule_length[yyrule]) - yyis_loose;
        if (yypops < 0)
            yyframe = yyframe_above(yyframes, yyframe, yystate);
        for (; yypops > 0; yypops--)
            yyframe = yyframe_below(yyframes, yyframe);
        yyis_shifted |= yyrule < 0;
        yystate = yyrule < 0 ? yyaction : yystate_after(yyframes->yyat[yyframe].yystate, yyrule);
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
