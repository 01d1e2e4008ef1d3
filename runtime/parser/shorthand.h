/* What the actions of option, list and %inline rules are written with. */

/* By bytes, since a value may be an array. */
#define YY_VALUE_COPY(To, From) memmove(&(To), &(From), sizeof(To))
#define YY_VALUE_CLEAR(Value) memset(&(Value), 0, sizeof(Value))

#if YYPARSER_LISTS
/* Gives a list room for one more item, or returns 0. `yyitems` points to its `items`. The array is
 * full whenever the count is 0, or a power of two from 4 up. */
static int yylist_make_room(void *yyitems, int yycount, size_t yysize)
{
    size_t yycapacity = yycount == 0 ? 4 : 2 * YY_CAST(size_t, yycount);
    void *yyold, *yynew;
    if (yycount != 0 && (yycount < 4 || (yycount & (yycount - 1)) != 0))
        return 1;
    if (yycount >= 0x40000000 || yycapacity > YY_CAST(size_t, -1) / yysize)
        return 0;
    yynew = YYMALLOC(yycapacity * yysize);
    if (!yynew)
        return 0;
    if (yycount != 0) {
        memcpy(&yyold, yyitems, sizeof yyold);
        memcpy(yynew, yyold, YY_CAST(size_t, yycount) * yysize);
        YYFREE(yyold);
    }
    memcpy(yyitems, &yynew, sizeof yynew);
    return 1;
}

#define YY_LIST_ADD(List, Value)                                            \
    (yylist_make_room(&(List).items, (List).count, sizeof *(List).items) && \
     (YY_VALUE_COPY((List).items[(List).count], Value), ++(List).count))
#endif
