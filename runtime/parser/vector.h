/* Arrays that grow. Their items refer to each other by index, because they move. */
enum { YYNONE = -1 };

#define YYVECTOR(Type)       \
    struct {                 \
        Type *yyat;          \
        int yycount, yyroom; \
    }

#define YYSTART_VECTOR(Vector) ((Vector).yyat = YY_NULLPTR, (Vector).yycount = (Vector).yyroom = 0)

/* Items are counted in ints. */
#define YYMOST_ITEMS YY_CAST(long, ~0U / 4)

#if YYPARSER_METHOD
#define YYFIRST_ROOM 200
#else
#define YYFIRST_ROOM YYINITDEPTH
#endif

/* The names in <string.h> may be those of tokens. */
static void yycopy_bytes(void *yyto, const void *yyfrom, YYSIZE_T yysize)
{
    YYSIZE_T yyi;
    for (yyi = 0; yyi != yysize; yyi++)
        YY_CAST(char *, yyto)[yyi] = YY_CAST(const char *, yyfrom)[yyi];
}

static void yyrelease(void *yyblock)
{
    if (yyblock)
        YYFREE(yyblock);
}

/* Moves a vector to a larger block, or returns 0. `yyat` is the address of its pointer. */
static YYNEVER_INLINE int yyenlarge(void *yyat, int *yyroom, YYSIZE_T yysize, YYPTRDIFF_T yyneeded,
                                    long yymost)
{
    long yylarger;
    void *yyold, *yynew;
    if (yyneeded > yymost)
        return 0;
    yylarger = yyneeded <= YYFIRST_ROOM ? YYFIRST_ROOM : YY_CAST(long, yyneeded) + *yyroom;
    if (yylarger > yymost)
        yylarger = yymost;
    if (YY_CAST(YYSIZE_T, yylarger) > ~YY_CAST(YYSIZE_T, 0) / yysize)
        return 0;
    yynew = YYMALLOC(YY_CAST(YYSIZE_T, yylarger) * yysize);
    if (!yynew)
        return 0;
    yycopy_bytes(&yyold, yyat, sizeof yyold);
    yycopy_bytes(yyat, &yynew, sizeof yynew);
    yycopy_bytes(yynew, yyold, YY_CAST(YYSIZE_T, *yyroom) * yysize);
    yyrelease(yyold);
    *yyroom = YY_CAST(int, yylarger);
    return 1;
}

/* Makes room for more items, or gives 0 if there is no memory or there would be more than `Most`.
 */
#define YYMAKE_ROOM(Vector, More, Most)                                                            \
    (!YYRARELY(YY_CAST(unsigned, (Vector).yycount) + YY_CAST(unsigned, More) >                     \
               YY_CAST(unsigned, (Vector).yyroom)) ||                                              \
     yyenlarge(&(Vector).yyat, &(Vector).yyroom, sizeof *(Vector).yyat, (Vector).yycount + (More), \
               Most))
