/* The stack: arrays of states, values and locations, all of one length. They start out in storage
 * of the parser's own, and move to a block of memory when they outgrow it. */
struct yystack {
    yy_state_t *yystates;
    yyvalue_t *yyvalues;
#if YYPARSER_LOCATIONS
    YYLTYPE *yylocations;
#endif
#if YYPARSER_GLR
    unsigned *yypositions; /* the number of tokens up to the end of each symbol */
#endif
    YYPTRDIFF_T yycapacity;
    const yy_state_t *yylast; /* the stack is full when its top is here */
    void *yyblock;            /* that the arrays are in, if any */
    void *yyspare;            /* a block in passing use, kept here so that no exception loses it */
#if YYPARSER_EXPLAINED_ERRORS
    struct yyhistory yyhistory;
#endif
};

#if YYPARSER_LOCATIONS
#define YYSYMBOL_SIZE (sizeof(yyvalue_t) + sizeof(YYLTYPE))
#else
#define YYSYMBOL_SIZE sizeof(yyvalue_t)
#endif
#if YYPARSER_GLR
#define YYENTRY_SIZE (YYSYMBOL_SIZE + sizeof(unsigned) + sizeof(yy_state_t))
#else
#define YYENTRY_SIZE (YYSYMBOL_SIZE + sizeof(yy_state_t))
#endif

/* The bytes of a block for this many entries, with one to spare for alignment. */
#define YYSTACK_BYTES(Capacity) ((YY_CAST(YYSIZE_T, Capacity) + 1) * YYENTRY_SIZE)

/* Out of line, this also keeps the struct from taking up registers. */
static YYNEVER_INLINE void yyset_capacity(struct yystack *yystackp, YYPTRDIFF_T yycapacity)
{
    yystackp->yycapacity = yycapacity;
    yystackp->yylast = yystackp->yystates + yycapacity - 1;
}

static void yystart_stack(struct yystack *yystackp, yy_state_t *yystates,
                          yyvalue_t *yyvalues YYAND_LOCATION(YYLTYPE *yylocations),
                          YYPTRDIFF_T yycapacity)
{
    yystackp->yystates = yystates;
    yystackp->yyvalues = yyvalues;
    YYIF_LOCATIONS(yystackp->yylocations = yylocations);
    yystackp->yyblock = yystackp->yyspare = YY_NULLPTR;
    yyset_capacity(yystackp, yycapacity);
    yystates[0] = YYINITIAL_STATE;
#if YYPARSER_EXPLAINED_ERRORS
    yystart_history(&yystackp->yyhistory);
#endif
}

#ifdef __cplusplus
/* C++ objects must be made before they are assigned, and unmade before their memory goes. */
extern "C++" {
template <class yytype> struct yyobject {
    yytype yycontent;
    static void *operator new(::size_t, void *yyplace)
    {
        return yyplace;
    }
    static void operator delete(void *, void *)
    {
    }
};

template <class yytype> static void yyunmake_array(yytype *yyarray, YYPTRDIFF_T yycount)
{
    while (yycount-- > 0)
        yyarray[yycount].~yytype();
}

template <class yytype> static void yymake_array(yytype *yyarray, YYPTRDIFF_T yycount)
{
    for (YYPTRDIFF_T yyi = 0; yyi < yycount; yyi++)
        YYON_EXCEPTION(new (yyarray + yyi) yyobject<yytype>, (yyunmake_array)(yyarray, yyi));
}
}
/* The brackets keep out the functions of another parser, which a type's namespace may have. */
#define yymake_objects(Array, Count) (yymake_array)(Array, Count)
#define yyunmake_objects(Array, Count) (yyunmake_array)(Array, Count)
#else
#define yymake_objects(Array, Count) ((void)0)
#define yyunmake_objects(Array, Count) ((void)0)
#endif

static void yymake_entries(const struct yystack *yystackp)
{
    YY_USE(yystackp);
    yymake_objects(yystackp->yyvalues, yystackp->yycapacity);
#if YYPARSER_LOCATIONS
    YYON_EXCEPTION(yymake_objects(yystackp->yylocations, yystackp->yycapacity),
                   yyunmake_objects(yystackp->yyvalues, yystackp->yycapacity));
#endif
}

static void yyunmake_entries(const struct yystack *yystackp)
{
    YY_USE(yystackp);
    yyunmake_objects(yystackp->yyvalues, yystackp->yycapacity);
    YYIF_LOCATIONS(yyunmake_objects(yystackp->yylocations, yystackp->yycapacity));
}

static void yymove_entries(const struct yystack *yyto, const struct yystack *yyfrom,
                           YYPTRDIFF_T yycount)
{
    YYPTRDIFF_T yyi;
    for (yyi = 0; yyi != yycount; yyi++) {
        yyto->yystates[yyi] = yyfrom->yystates[yyi];
        YYIF_LOCATIONS(yyto->yylocations[yyi] = yyfrom->yylocations[yyi]);
#if YYPARSER_GLR
        yyto->yypositions[yyi] = yyfrom->yypositions[yyi];
#endif
#if !YYPARSER_VARIANTS
        yyto->yyvalues[yyi] = yyfrom->yyvalues[yyi];
#endif
    }
#if YYPARSER_VARIANTS
    yymove_variants(yyfrom->yystates, yyto->yyvalues, yyfrom->yyvalues, yycount);
#endif
}

/* Takes an aligned array from a stack's block, of which `yyused` bytes are gone. */
static void *yytake_array(const struct yystack *yystackp, YYSIZE_T *yyused, YYSIZE_T yysize)
{
    YYSIZE_T yystart = (*yyused + yysize - 1) / yysize * yysize;
    *yyused = yystart + YY_CAST(YYSIZE_T, yystackp->yycapacity) * yysize;
    return YY_CAST(char *, yystackp->yyblock) + yystart;
}

/* Moves this many entries to the spare block. The block that they were in becomes the spare. */
static void yymove_stack(struct yystack *yystackp, YYPTRDIFF_T yycount, YYPTRDIFF_T yycapacity)
{
    struct yystack yynew = *yystackp;
    YYSIZE_T yyused = 0;
    yynew.yyblock = yystackp->yyspare;
    yynew.yyspare = yystackp->yyblock;
    yynew.yycapacity = yycapacity;
    yynew.yyvalues = YY_CAST(yyvalue_t *, yytake_array(&yynew, &yyused, sizeof(yyvalue_t)));
    YYIF_LOCATIONS(yynew.yylocations =
                       YY_CAST(YYLTYPE *, yytake_array(&yynew, &yyused, sizeof(YYLTYPE))));
#if YYPARSER_GLR
    yynew.yypositions = YY_CAST(unsigned *, yytake_array(&yynew, &yyused, sizeof(unsigned)));
#endif
    yynew.yystates = YY_CAST(yy_state_t *, yytake_array(&yynew, &yyused, sizeof(yy_state_t)));
    yymake_entries(&yynew);
    YYON_EXCEPTION(yymove_entries(&yynew, yystackp, yycount), yyunmake_entries(&yynew));
    if (yystackp->yyblock)
        yyunmake_entries(yystackp);
    *yystackp = yynew;
    yyset_capacity(yystackp, yycapacity);
}

/* The capacity to grow to, or 0 at the limit. */
static YYPTRDIFF_T yynext_capacity(YYPTRDIFF_T yycapacity, long yylimit)
{
    if (yycapacity >= yylimit ||
        YY_CAST(YYSIZE_T, yycapacity) >= ~YY_CAST(YYSIZE_T, 0) / 4 / YYENTRY_SIZE)
        return 0;
    return 2 * yycapacity < yylimit ? 2 * yycapacity : YY_CAST(YYPTRDIFF_T, yylimit);
}

/* All that must be done before the stack's block is freed. */
static YYINLINE void yyend_stack(struct yystack *yystackp)
{
#if YYPARSER_EXPLAINED_ERRORS
    yyrelease_history(&yystackp->yyhistory);
#endif
    if (yystackp->yyblock)
        yyunmake_entries(yystackp);
}

static YYINLINE void yyforget_spare(struct yystack *yystackp)
{
    yystackp->yyspare = YY_NULLPTR;
}

/* The rest are macros, since the allocator may be alloca, or may use the locals of yyparse. */
#define YYFREE_SPARE(Stack)                 \
    do {                                    \
        if ((Stack)->yyspare) {             \
            YYSTACK_FREE((Stack)->yyspare); \
        }                                   \
        yyforget_spare(Stack);              \
    } while (0)

/* Makes a stack of this many entries longer, if it can. */
#define YYGROW_STACK(Stack, Count, Limit)                                     \
    do {                                                                      \
        YYPTRDIFF_T yycapacity = yynext_capacity((Stack)->yycapacity, Limit); \
        if (yycapacity > 0)                                                   \
            (Stack)->yyspare = YYSTACK_ALLOC(YYSTACK_BYTES(yycapacity));      \
        if ((Stack)->yyspare)                                                 \
            yymove_stack(Stack, Count, yycapacity);                           \
        YYFREE_SPARE(Stack);                                                  \
    } while (0)

#define YYRELEASE_STACK(Stack)              \
    do {                                    \
        YYFREE_SPARE(Stack);                \
        yyend_stack(Stack);                 \
        if ((Stack)->yyblock) {             \
            YYSTACK_FREE((Stack)->yyblock); \
        }                                   \
    } while (0)

#if YYTRACING
#if !YYPARSER_GLR
static void yytrace_stack(const yy_state_t *yybottom, const yy_state_t *yytop YYAND_PARSER)
{
    YYFPRINTF(stderr, "Stack now");
    for (; yybottom <= yytop; yybottom++)
        YYFPRINTF(stderr, " %d", YYSTATE_NUMBER(*yybottom));
    YYFPRINTF(stderr, "\n");
}

static void yytrace_state(const yy_state_t *yybottom, const yy_state_t *yytop YYAND_PARSER)
{
    YYFPRINTF(stderr, "Entering state %d\n", YYSTATE_NUMBER(*yytop));
    yytrace_stack(yybottom, yytop YYAND_THIS_PARSER);
}

#endif
/* The rule's symbols end at entry `yytop`. A GLR parser has named the stack. */
static void yytrace_rule(const struct yystack *yystackp, YYPTRDIFF_T yytop,
                         YYPTRDIFF_T yyrule YYAND_FORMALS)
{
    const YYPTRDIFF_T yybelow = yytop - yyrule_length[yyrule];
    YYPTRDIFF_T yyi;
    YYUSE_FORMALS;
#if !YYPARSER_GLR
    YYFPRINTF(stderr, "Reducing stack ");
#endif
    YYFPRINTF(stderr, "by rule %d (line %d):\n", YY_CAST(int, yyrule), yyrule_line[yyrule]);
    for (yyi = yybelow + 1; yyi <= yytop; yyi++) {
        YYFPRINTF(stderr, "   $%d", YY_CAST(int, yyi - yybelow));
        YY_SYMBOL_PRINT(" =", YYSYMBOL_OF(yystackp->yystates[yyi]),
                        &YYVALUE_OF(yystackp->yyvalues[yyi]), &yystackp->yylocations[yyi]);
    }
}
#endif
