/* The recent past of a parse: a copy of the states at some moment, and the tokens shifted since.
 *
 * A parser may reduce on a token before it finds that it cannot shift it, and its stack then no
 * longer tells what else could have come. Replaying the history gives the stack as the last shift
 * left it. So valid input pays one store for each token, and nothing for a reduction.
 */
#ifndef YYSHORT_HISTORY
#define YYSHORT_HISTORY 512
#endif

struct yyhistory {
#if YYPARSER_GLR || YYPARSER_PUSH
    int *yynext_record;
#endif
    int *yyfull; /* from here on, it is time for a new copy */
    int *yycodes;
    yy_state_t *yystates;
    YYPTRDIFF_T yystate_count;
    YYPTRDIFF_T yycapacity; /* of both arrays, so that a deep stack is seldom copied */
    void *yyblock;          /* that they are in, once they have outgrown these */
    int yyfirst_codes[YYSHORT_HISTORY];
    yy_state_t yyfirst_states[YYSHORT_HISTORY];
};

/* Where the code of the next token goes. A local is faster, for a parser that can keep one. */
#if YYPARSER_GLR || YYPARSER_PUSH
#define YYNEXT_RECORD(History) ((History).yynext_record)
#else
#define YYNEXT_RECORD(History) yynext_record
#endif

#define YYRECORD_TOKEN(History) (*YYNEXT_RECORD(History)++ = yychar)
#define YYNEEDS_NEW_HISTORY(History) (YYNEXT_RECORD(History) >= (History).yyfull)

/* For when something has happened that a replay would not repeat. */
#define YYFORGET_HISTORY(History) (YYNEXT_RECORD(History) = (History).yyfull)

static void yyplace_history(struct yyhistory *yyhistory, int *yycodes, yy_state_t *yystates,
                            YYPTRDIFF_T yycapacity)
{
    yyhistory->yycodes = yycodes;
    yyhistory->yystates = yystates;
    yyhistory->yycapacity = yycapacity;
    yyhistory->yystate_count = 0;
    yyhistory->yyfull = yycodes + yycapacity - 1;
}

static void yystart_history(struct yyhistory *yyhistory)
{
    yyhistory->yyblock = YY_NULLPTR;
    yyplace_history(yyhistory, yyhistory->yyfirst_codes, yyhistory->yyfirst_states,
                    YYSHORT_HISTORY);
}

static void yyrelease_history(struct yyhistory *yyhistory)
{
    if (yyhistory->yyblock)
        YYFREE(yyhistory->yyblock);
}

/* Begins again from this many states, of which the first `yyunchanged` are in the last copy too.
 * Returns the place for the first token, or null if memory runs out. */
static YYNEVER_INLINE int *yyrenew_history(struct yyhistory *yyhistory, const yy_state_t *yystates,
                                           YYPTRDIFF_T yycount, YYPTRDIFF_T yyunchanged)
{
    YYPTRDIFF_T yyi;
    if (yycount > yyhistory->yycapacity) {
        const YYPTRDIFF_T yycapacity = 2 * yycount;
        void *yyblock = YYMALLOC(YY_CAST(YYSIZE_T, yycapacity) * (sizeof(int) + sizeof *yystates));
        int *yycodes = YY_CAST(int *, yyblock);
        if (!yyblock)
            return YY_NULLPTR;
        yyrelease_history(yyhistory);
        yyhistory->yyblock = yyblock;
        yyplace_history(yyhistory, yycodes, &YYOBJECT_AT(yy_state_t, yycodes + yycapacity),
                        yycapacity);
        yyunchanged = 0;
    }
    for (yyi = yyunchanged; yyi < yycount; yyi++)
        yyhistory->yystates[yyi] = yystates[yyi];
    yyhistory->yystate_count = yycount;
    return yyhistory->yycodes;
}
