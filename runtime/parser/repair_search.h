/* The search for a repair: CPCT+, of Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors
 * for LR Parsers", 2020. It knows only states and symbols, so it can run no action.
 *
 * An attempt, the paper's configuration, is a sequence of edits from the place of the error: to
 * insert or delete a token costs 1, and to keep one costs nothing. Attempts are made in order of
 * cost, and one succeeds when it has kept YYREPAIR_SHIFTS tokens in a row, or the last there is. Of
 * the cheapest, that one wins with which the parser gets furthest.
 *
 * The search leaves the paper in three ways. It is bounded in steps and not in time. Of attempts
 * that come to the same it keeps only the likeliest, since only one is reported. And if even the
 * winner meets another error within YYREPAIR_FORESIGHT tokens, which would cost one edit more at
 * least, it prefers an attempt that spends that edit at once, all in one place, and meets none. */
#ifndef YYREPAIR_STEPS
#define YYREPAIR_STEPS 2000000
#endif
#ifndef YYREPAIR_WINDOW
#define YYREPAIR_WINDOW 250 /* the most tokens to look at */
#endif
#ifndef YYREPAIR_FORESIGHT
#define YYREPAIR_FORESIGHT 24
#endif
#ifndef YYREPAIR_STOPS_AT
#define YYREPAIR_STOPS_AT(Symbol) 0 /* a token that is neither deleted nor read past */
#endif
#define YYREPAIR_SHIFTS 3

/* An edit is one of these, or the symbol to insert. */
#define YYKEEP_TOKEN (-1)
#define YYDELETE_TOKEN (-2)

/* What the search may return, besides YYENOMEM. */
#define YYREPAIR_FOUND 0
#define YYREPAIR_FAILED 1
#define YYREPAIR_WANTS_TOKEN 2

struct yyattempt {
    int yyedit; /* the last */
    int yylink; /* the attempt without that edit; once it has won, the one with the next */
    int yyframe;
    int yyposition;   /* of the next token in the input */
    int yykept;       /* tokens in a row, up to YYREPAIR_SHIFTS; -1 after a deletion */
    int yyis_spread;  /* it has kept a token before one of its other edits */
    int yynext_alike; /* with the same frame */
    long yypenalty;   /* for unlikely edits: it decides between attempts of equal cost */
};

struct yysearch {
    struct yyframes yyframes;
    int yyinput[YYREPAIR_WINDOW];
    int yyinput_count;
    YYVECTOR(struct yyattempt) yyattempts;
    int yyfirst;   /* the attempts from here on have the highest cost so far */
    int yyuntried; /* and those from here on have yet to meet their next token */
    int yywinner;  /* so far, or YYNONE */

    /* The successful attempts of one cost go on side by side. */
    int yyrace;        /* the position that they have all reached */
    int yyfirst_racer; /* those before it have dropped out */
    int yyleader;      /* the likeliest of those that got furthest, or YYNONE */
};

#define YYATTEMPT(Index) (yys->yyattempts.yyat[Index])

static int yyis_likelier(const struct yyattempt *yya, const struct yyattempt *yyb)
{
    return yya->yyis_spread != yyb->yyis_spread ? yyb->yyis_spread
                                                : yya->yypenalty < yyb->yypenalty;
}

static int yyis_last_token(int yytoken)
{
    return yytoken == 0 || (YYREPAIR_STOPS_AT(YY_CAST(yysymbol_kind_t, yytoken)));
}

/* Notes an attempt, unless a cheaper or a likelier one has come to the same. */
static void yyadd_attempt(struct yysearch *yys, struct yyattempt yynew)
{
    int *yyfirst_alike = &yys->yyframes.yyall.yyat[yynew.yyframe].yyfirst_attempt;
    int yyi;
    for (yyi = *yyfirst_alike; yyi != YYNONE; yyi = YYATTEMPT(yyi).yynext_alike) {
        struct yyattempt *yyold = &YYATTEMPT(yyi);
        if (yyold->yyposition == yynew.yyposition && yyold->yykept == yynew.yykept) {
            yynew.yynext_alike = yyold->yynext_alike;
            if (yyi >= yys->yyfirst && yyis_likelier(&yynew, yyold))
                *yyold = yynew;
            return;
        }
    }
    if (!YYMAKE_ROOM(yys->yyattempts, 1, YYMOST_ITEMS)) {
        yyrun_out_of_memory(&yys->yyframes);
        return;
    }
    yynew.yynext_alike = *yyfirst_alike;
    *yyfirst_alike = yys->yyattempts.yycount;
    YYATTEMPT(yys->yyattempts.yycount++) = yynew;
}

/* Gives one more edit to a copy of the attempt `yyfrom`. */
static void yyextend(struct yyattempt *yynew, int yyfrom, int yyedit)
{
    yynew->yyedit = yyedit;
    yynew->yylink = yyfrom;
    yynew->yyposition += yyedit < 0;
    yynew->yyis_spread |= yyedit != YYKEEP_TOKEN && yynew->yykept > 0;
}

static void yytry_keeping(struct yysearch *yys, int yyfrom)
{
    struct yyattempt yynew = YYATTEMPT(yyfrom);
    const int yytoken = yys->yyinput[yynew.yyposition];
    const int yyframe = yytoken == YYERROR_SYMBOL
                            ? YYNONE
                            : yyframe_after(&yys->yyframes, yynew.yyframe, yytoken, 0);
    if (yyframe == YYNONE)
        return;
    yyextend(&yynew, yyfrom, YYKEEP_TOKEN);
    if (yyframe != YYACCEPTED)
        yynew.yyframe = yyframe;
    if (yynew.yykept == YYREPAIR_SHIFTS || yyis_last_token(yytoken))
        yynew.yykept = YYREPAIR_SHIFTS;
    else
        yynew.yykept = yynew.yykept < 0 ? 1 : yynew.yykept + 1;
    yyadd_attempt(yys, yynew);
}

/* From the likeliest: a mark missing, a mark too many, a word too many, a word missing. */
static long yypenalty_of(int yytoken, int yyis_inserted)
{
    return 256L * (yyis_word[yytoken] ? 2 + yyis_inserted : 1 - yyis_inserted);
}

static void yytry_deleting(struct yysearch *yys, int yyfrom)
{
    struct yyattempt yynew = YYATTEMPT(yyfrom);
    const int yytoken = yys->yyinput[yynew.yyposition];
    yyextend(&yynew, yyfrom, YYDELETE_TOKEN);
    yynew.yykept = -1;
    yynew.yypenalty += yypenalty_of(yytoken, 0);
    if (!yyis_last_token(yytoken))
        yyadd_attempt(yys, yynew);
}

/* A token that closes something is likelier to be missing than one that opens more. */
static void yytry_inserting(struct yysearch *yys, int yyfrom)
{
    struct yyframes *const yyframes = &yys->yyframes;
    const int yybefore = YYATTEMPT(yyfrom).yyframe;
    const int yystate = YYFRAME(yybefore).yystate;
    int yytoken;
    yyframes->yysteps -= YYNTOKENS / 4;
    for (yytoken = YYUNDEFINED_SYMBOL + 1; yytoken < YYNTOKENS; yytoken++) {
        const int yyframe = yyinserted_code[yytoken] != 0 && yymay_follow(yystate, yytoken)
                                ? yyframe_after(yyframes, yybefore, yytoken, 1)
                                : YYNONE;
        if (yyframe >= 0) {
            struct yyattempt yynew = YYATTEMPT(yyfrom);
            yyextend(&yynew, yyfrom, yytoken);
            yynew.yyframe = yyframe;
            yynew.yykept = 0;
            yynew.yypenalty += yypenalty_of(yytoken, 1) + YYFRAME(yyframe).yyheight;
            yyadd_attempt(yys, yynew);
        }
    }
}

/* Makes the attempts of the next cost. Half of the steps are kept for trying them. */
static void yyedit_further(struct yysearch *yys)
{
    int yyi = yys->yyfirst;
    yys->yyfirst = yys->yyuntried = yys->yyfirst_racer = yys->yyattempts.yycount;
    yys->yyrace = 0;
    for (; yyi < yys->yyfirst && yys->yyframes.yysteps > (YYREPAIR_STEPS) / 2; yyi++) {
        const struct yyattempt yyold = YYATTEMPT(yyi);
        if (yyold.yyposition == (YYREPAIR_WINDOW) ||
            (yys->yywinner != YYNONE && (yyold.yyis_spread || yyold.yykept > 0)))
            continue;
        yytry_deleting(yys, yyi);
        if (yyold.yyedit != YYDELETE_TOKEN) /* the other order comes to the same */
            yytry_inserting(yys, yyi);
    }
}

/* Lets each attempt keep tokens until it fails or succeeds. Is false if it wants another token. */
static int yytry_attempts(struct yysearch *yys)
{
    for (; yys->yyuntried < yys->yyattempts.yycount; yys->yyuntried++) {
        const struct yyattempt *yyattempt = &YYATTEMPT(yys->yyuntried);
        if (yyattempt->yykept == YYREPAIR_SHIFTS || yyattempt->yyposition == (YYREPAIR_WINDOW))
            continue;
        if (yyattempt->yyposition == yys->yyinput_count)
            return 0;
        yytry_keeping(yys, yys->yyuntried);
    }
    return 1;
}

static int yyis_racing(const struct yysearch *yys, int yyi)
{
    return YYATTEMPT(yyi).yykept == YYREPAIR_SHIFTS && YYATTEMPT(yyi).yyposition >= yys->yyrace;
}

/* If there are any, it also notes the leader. */
static int yycount_racers(struct yysearch *yys)
{
    int yyi, yycount = 0;
    while (yys->yyfirst_racer < yys->yyattempts.yycount && !yyis_racing(yys, yys->yyfirst_racer))
        yys->yyfirst_racer++;
    for (yyi = yys->yyfirst_racer; yyi < yys->yyattempts.yycount; yyi++)
        if (yyis_racing(yys, yyi) &&
            (yycount++ == 0 || yyis_likelier(&YYATTEMPT(yyi), &YYATTEMPT(yys->yyleader))))
            yys->yyleader = yyi;
    return yycount;
}

/* Lets the successful attempts parse on, to see which gets furthest. Past the foresight, it reads
 * only while there is a choice. Is false if it wants another token. */
static int yyrace_attempts(struct yysearch *yys)
{
    for (; yycount_racers(yys) > (yys->yyrace >= (YYREPAIR_FORESIGHT)); yys->yyrace++) {
        int yyi;
        if (yys->yyrace == (YYREPAIR_WINDOW) ||
            (yys->yyrace > 0 && yyis_last_token(yys->yyinput[yys->yyrace - 1])))
            break;
        if (yys->yyrace == yys->yyinput_count)
            return 0;
        for (yyi = yys->yyfirst_racer; yyi < yys->yyattempts.yycount; yyi++)
            if (yyis_racing(yys, yyi) && YYATTEMPT(yyi).yyposition == yys->yyrace)
                yytry_keeping(yys, yyi);
    }
    return 1;
}

/* Starts with no input. Attempt 0 has no edit of its own, and stands for changing nothing. */
static YYSELDOM_CALLED void yystart_search(struct yysearch *yys, const yy_state_t *yyssp)
{
    struct yyattempt yyroot = {YYKEEP_TOKEN, YYNONE, 0, 0, 0, 0, YYNONE, 0};
    yys->yyframes.yyreal_top = yyssp;
    yys->yyframes.yyall.yycount = yys->yyframes.yylacks_memory = 0;
    yys->yyframes.yysteps = YYREPAIR_STEPS;
    yys->yyinput_count = yys->yyattempts.yycount = yys->yyfirst = yys->yyuntried = 0;
    yys->yyrace = yys->yyfirst_racer = 0;
    yys->yywinner = yys->yyleader = YYNONE;
    yyroot.yyframe = yynew_frame(&yys->yyframes, *yyssp, 0);
    if (!yys->yyframes.yylacks_memory)
        yyadd_attempt(yys, yyroot);
}

/* Goes on until it has an answer, or wants one more token in its input. */
static int yycontinue_search(struct yysearch *yys)
{
    while (yys->yyfirst < yys->yyattempts.yycount) {
        const int yyis_dearer = yys->yywinner != YYNONE;
        int yygoes_far;
        if (!yytry_attempts(yys) || !yyrace_attempts(yys))
            return YYREPAIR_WANTS_TOKEN;
        yygoes_far = yycount_racers(yys) > 0 || yys->yyrace > (YYREPAIR_FORESIGHT);
        if (yygoes_far || !yyis_dearer)
            yys->yywinner = yys->yyleader;
        if (yygoes_far || yyis_dearer)
            break;
        yyedit_further(yys);
    }
    if (yys->yyframes.yylacks_memory)
        return YYENOMEM;
    return yys->yywinner == YYNONE ? YYREPAIR_FAILED : YYREPAIR_FOUND;
}

/* Links the winner's edits up to the first token that it keeps, and returns the first. Any later
 * ones are left to another search, so that each place has a message of its own. */
static int yylist_edits(struct yysearch *yys)
{
    int yyi = yys->yywinner, yynext = YYNONE;
    while (yyi != 0) {
        struct yyattempt *yyedit = &YYATTEMPT(yyi);
        const int yybefore = yyedit->yylink;
        yyedit->yylink = yyedit->yyedit == YYKEEP_TOKEN ? YYNONE : yynext;
        yynext = yyi;
        yyi = yybefore;
    }
    return yynext;
}
