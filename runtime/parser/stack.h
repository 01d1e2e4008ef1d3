/* The stack: arrays of states, values and locations, all of one length. They start out in storage
 * of the parser's own, and move to the heap when they outgrow it. */
struct yystack {
    yy_state_t *yystates;
    yyvalue_t *yyvalues;
#if YYP_LOCATIONS
    YYLTYPE *yylocations;
#endif
    YYPTRDIFF_T yycapacity;
    const yy_state_t *yyalarm; /* a push that gets this far needs attention */
    void *yyblock;             /* what to give YYFREE, if anything */
};

/* One comparison catches both a push that fills the stack and one that counts towards the end of
 * error recovery. Out of line, this also keeps the struct from taking up registers. */
static YYOUTLINE void yyset_alarm(struct yystack *yystackp, int yyerrstatus)
{
    yystackp->yyalarm = yystackp->yystates + (yyerrstatus > 0 ? 0 : yystackp->yycapacity - 1);
}

/* The symbol that a state was entered by, whose value lies beside it. */
#define YYSYMBOL_OF(State) yystate_symbol[YYSTATE_NUMBER(State)]

#ifdef __cplusplus
/* C++ objects must be made before they are assigned, and unmade before their memory goes. */
extern "C++" {
template <class yytype> struct yyobject {
    yytype yycontent;
    static void *operator new(size_t, void *yyplace)
    {
        return yyplace;
    }
    static void operator delete(void *, void *)
    {
    }
};

template <class yytype> static void yymake_objects(yytype *yyarray, YYPTRDIFF_T yycount)
{
    while (yycount-- > 0)
        new (yyarray + yycount) yyobject<yytype>;
}

template <class yytype> static void yyunmake_objects(yytype *yyarray, YYPTRDIFF_T yycount)
{
    while (yycount-- > 0)
        yyarray[yycount].~yytype();
}
}
#else
#define yymake_objects(Array, Count) ((void)0)
#define yyunmake_objects(Array, Count) ((void)0)
#endif

/* The allocator may refer to the parameters of yyparse, so the helpers below leave the calls of
 * YYMALLOC and YYFREE to their callers. */
#define YYRELEASE_STACK(Stack)                                                           \
    do {                                                                                 \
        if ((Stack)->yyblock) {                                                          \
            yyunmake_objects((Stack)->yyvalues, (Stack)->yycapacity);                    \
            YYIF_LOCATIONS(yyunmake_objects((Stack)->yylocations, (Stack)->yycapacity)); \
            YYFREE((Stack)->yyblock);                                                    \
        }                                                                                \
    } while (0)

#if YYP_LOCATIONS
#define YYENTRY_SIZE (sizeof(yyvalue_t) + sizeof(YYLTYPE) + sizeof(yy_state_t))
#else
#define YYENTRY_SIZE (sizeof(yyvalue_t) + sizeof(yy_state_t))
#endif

/* The bytes of a block for this many entries, with one to spare for alignment. */
#define YYSTACK_BYTES(Capacity) ((YY_CAST(YYSIZE_T, Capacity) + 1) * YYENTRY_SIZE)

/* The capacity to grow to, or 0 at the limit. */
static YY_ATTRIBUTE_UNUSED YYPTRDIFF_T yynext_capacity(YYPTRDIFF_T yycapacity, YYPTRDIFF_T yylimit)
{
    if (yycapacity >= yylimit ||
        YY_CAST(YYSIZE_T, yycapacity) > ~YY_CAST(YYSIZE_T, 0) / 8 / YYENTRY_SIZE)
        return 0;
    return 2 * yycapacity < yylimit ? 2 * yycapacity : yylimit;
}

/* Takes an aligned array from a block, of which `yyused` bytes are gone. */
static void *yycarve(void *yyblock, YYSIZE_T *yyused, YYPTRDIFF_T yycount, YYSIZE_T yysize)
{
    YYSIZE_T yystart = (*yyused + yysize - 1) / yysize * yysize;
    *yyused = yystart + YY_CAST(YYSIZE_T, yycount) * yysize;
    return YY_CAST(char *, yyblock) + yystart;
}

/* Makes a longer copy of a full stack in `yyblock`. */
static YY_ATTRIBUTE_UNUSED void yycopy_stack(struct yystack *yyto, const struct yystack *yyfrom,
                                             void *yyblock, YYPTRDIFF_T yycapacity)
{
    YYSIZE_T yyused = 0;
    YYPTRDIFF_T yyi;
    yyto->yyalarm = YY_NULLPTR;
    yyto->yyblock = yyblock;
    yyto->yycapacity = yycapacity;
    yyto->yyvalues = YY_CAST(yyvalue_t *, yycarve(yyblock, &yyused, yycapacity, sizeof(yyvalue_t)));
    yymake_objects(yyto->yyvalues, yycapacity);
#if YYP_LOCATIONS
    yyto->yylocations = YY_CAST(YYLTYPE *, yycarve(yyblock, &yyused, yycapacity, sizeof(YYLTYPE)));
    yymake_objects(yyto->yylocations, yycapacity);
#endif
    yyto->yystates =
        YY_CAST(yy_state_t *, yycarve(yyblock, &yyused, yycapacity, sizeof(yy_state_t)));
    for (yyi = 0; yyi < yyfrom->yycapacity; yyi++) {
        yyto->yystates[yyi] = yyfrom->yystates[yyi];
        yyto->yyvalues[yyi] = yyfrom->yyvalues[yyi];
        YYIF_LOCATIONS(yyto->yylocations[yyi] = yyfrom->yylocations[yyi]);
    }
}

#if YYTRACING
static void yytrace_stack(const yy_state_t *yybottom, const yy_state_t *yytop)
{
    YYFPRINTF(stderr, "Stack now");
    for (; yybottom <= yytop; yybottom++)
        YYFPRINTF(stderr, " %d", YYSTATE_NUMBER(*yybottom));
    YYFPRINTF(stderr, "\n");
}

static void yytrace_state(const yy_state_t *yybottom, const yy_state_t *yytop)
{
    YYFPRINTF(stderr, "Entering state %d\n", YYSTATE_NUMBER(*yytop));
    yytrace_stack(yybottom, yytop);
}

static void yytrace_rule(int yyrule, const yy_state_t *yyssp,
                         const yyvalue_t *yyvsp YYAND_LOCATION(YYLTYPE const *yylsp) YYAND_FORMALS)
{
    int yyi;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule, yyrule_line[yyrule]);
    for (yyi = 1 - yyrule_length[yyrule]; yyi <= 0; yyi++) {
        YYFPRINTF(stderr, "   $%d", yyi + yyrule_length[yyrule]);
        YY_SYMBOL_PRINT(" =", YYSYMBOL_OF(yyssp[yyi]), &YYVALUE_OF(yyvsp[yyi]), &yylsp[yyi]);
    }
}
#endif
