/* The recent past of a parse: a copy of the states at some moment, and the tokens shifted since.
 *
 * A parser may reduce on a token before it finds that it cannot shift it, and its stack then no
 * longer tells what else could have come. Replaying the history gives the stack as the last shift
 * left it. So valid input pays one store for each token, and nothing for a reduction.
 */
#ifndef YYSHORT_HISTORY
#define YYSHORT_HISTORY 256
#endif

struct yyhistory {
    int *yynext; /* where the code of the next token goes */
    int *yyfull; /* from here on, it is time for a new copy */
    int *yycodes;
    yy_state_t *yystates;
    YYPTRDIFF_T yystate_count;
    YYPTRDIFF_T yycapacity; /* of both arrays, so that a deep stack is seldom copied */
    int yyfirst_codes[YYSHORT_HISTORY];
    yy_state_t yyfirst_states[YYSHORT_HISTORY];
};

#define YYRECORD_TOKEN(History) (*(History).yynext++ = yychar)
#define YYNEEDS_NEW_HISTORY(History) ((History).yynext >= (History).yyfull)

/* For when something has happened that a replay would not repeat. */
#define YYFORGET_HISTORY(History) ((History).yynext = (History).yyfull)

static void yyplace_history(struct yyhistory *yyhistory, int *yycodes, yy_state_t *yystates,
                            YYPTRDIFF_T yycapacity)
{
    yyhistory->yycodes = yycodes;
    yyhistory->yystates = yystates;
    yyhistory->yycapacity = yycapacity;
    yyhistory->yystate_count = 0;
    yyhistory->yynext = yyhistory->yyfull = yycodes + yycapacity - 1;
}

static void yystart_history(struct yyhistory *yyhistory)
{
    yyplace_history(yyhistory, yyhistory->yyfirst_codes, yyhistory->yyfirst_states,
                    YYSHORT_HISTORY);
}

static void yyrelease_history(struct yyhistory *yyhistory)
{
    if (yyhistory->yycodes != yyhistory->yyfirst_codes)
        YYFREE(yyhistory->yycodes);
}

/* Begins again from this many states, of which the first `yyunchanged` are in the last copy too.
 * Returns 0 if memory runs out. */
static YYNEVER_INLINE int yyrenew_history(struct yyhistory *yyhistory, const yy_state_t *yystates,
                                          YYPTRDIFF_T yycount, YYPTRDIFF_T yyunchanged)
{
    YYPTRDIFF_T yyi;
    if (yycount > yyhistory->yycapacity) {
        const YYPTRDIFF_T yycapacity = 2 * yycount;
        void *yyblock = YYMALLOC(YY_CAST(YYSIZE_T, yycapacity) * (sizeof(int) + sizeof *yystates));
        int *yycodes = YY_CAST(int *, yyblock);
        if (!yyblock)
            return 0;
        yyrelease_history(yyhistory);
        yyplace_history(yyhistory, yycodes, &YYOBJECT_AT(yy_state_t, yycodes + yycapacity),
                        yycapacity);
        yyunchanged = 0;
    }
    for (yyi = yyunchanged; yyi < yycount; yyi++)
        yyhistory->yystates[yyi] = yystates[yyi];
    yyhistory->yystate_count = yycount;
    yyhistory->yynext = yyhistory->yycodes;
    return 1;
}
