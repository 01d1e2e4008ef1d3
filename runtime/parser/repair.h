/* Repairing syntax errors. The tokens that the search reads ahead wait in a queue. The parser then
 * takes its tokens from there, with the edits made on the way, so an inserted token gets its value
 * only when it is needed, and a deleted one is discarded in its turn. */
#include "slot/repair_tables.h"

#include "repair_stacks.h"

#include "repair_search.h"

/* A token in the queue. To store the lookahead leaves it empty, and to fetch one fills it. */
#if YYPARSER_METHOD
typedef yyparser_t::symbol_type yyqueued_t;
#define YYCODE_IN(Token) (Token)->kind_
#define YYVALUE_IN(Token) (Token)->value
#define YYLOCATION_IN(Token) (Token)->location
#define YYSTORE_IN(Token) (Token)->move(yyla)
#define YYFETCH_FROM(Token) yyla.move(*(Token))
#else
typedef struct yyqueued {
    int yycode;
    YYSTYPE yyvalue;
#if YYPARSER_LOCATIONS
    YYLTYPE yylocation;
#endif
} yyqueued_t;
#define YYCODE_IN(Token) (Token)->yycode
#define YYVALUE_IN(Token) (Token)->yyvalue
#define YYLOCATION_IN(Token) (Token)->yylocation
#define YYSTORE_IN(Token)                                                       \
    (YYVALUE_IN(Token) = yylval, YYIF_LOCATIONS(YYLOCATION_IN(Token) = yylloc), \
     YYCODE_IN(Token) = yychar < 0 ? 0 : yychar, yychar = YYEMPTY_CODE)
#define YYFETCH_FROM(Token)                                                     \
    (yylval = YYVALUE_IN(Token), YYIF_LOCATIONS(yylloc = YYLOCATION_IN(Token)), \
     yychar = YYCODE_IN(Token))
#endif

/* What a parser has only after its first error. */
struct yyrepair {
    yyqueued_t yyqueue[YYREPAIR_WINDOW]; /* a ring */
    int yyfront, yycount;
    struct yysearch yysearch;
    int yynext_edit; /* an attempt of the search, or YYNONE */
    char *yywords;   /* for the edits, while they are being reported */
};

static void yyforget_words(struct yyrepair *yyrepair)
{
    if (yyrepair->yywords)
        YYFREE(yyrepair->yywords);
    yyrepair->yywords = YY_NULLPTR;
}

/* Returns null if there is no memory. */
static YYSELDOM_CALLED struct yyrepair *yynew_repair(void)
{
    struct yyrepair *yyrepair = YY_CAST(struct yyrepair *, YYMALLOC(sizeof *yyrepair));
    if (!yyrepair)
        return YY_NULLPTR;
    YYON_EXCEPTION(yymake_objects(yyrepair, 1), YYFREE(yyrepair));
    yyrepair->yyfront = yyrepair->yycount = 0;
    yyrepair->yysearch.yyframes.yyat = YY_NULLPTR;
    yyrepair->yysearch.yyattempts = YY_NULLPTR;
    yyrepair->yysearch.yyframes.yycapacity = yyrepair->yysearch.yycapacity = 0;
    yyrepair->yywords = YY_NULLPTR;
    return yyrepair;
}

static void yydelete_repair(struct yyrepair *yyrepair)
{
    if (yyrepair->yysearch.yyframes.yyat)
        YYFREE(yyrepair->yysearch.yyframes.yyat);
    if (yyrepair->yysearch.yyattempts)
        YYFREE(yyrepair->yysearch.yyattempts);
    yyforget_words(yyrepair);
    yyunmake_objects(yyrepair, 1);
    YYFREE(yyrepair);
}

/* Where the parser's tokens come from. */
struct yysupply {
    int yyis_queued;  /* from the queue, until a token is wanted that it does not have */
    int yyis_settled; /* a search has already had its say about the lookahead */
    struct yyrepair *yyrepair;
#ifdef __cplusplus
    ~yysupply() /* an exception or a `return` may end the parse */
    {
        if (yyrepair)
            yydelete_repair(yyrepair);
    }
#endif
};

/* ---- The queue ---- */

/* The index may be from -1 to the count. */
static YYSELDOM_CALLED yyqueued_t *yyqueued_at(struct yyrepair *yyrepair, int yyindex)
{
    return &yyrepair
                ->yyqueue[(yyrepair->yyfront + yyindex + (YYREPAIR_WINDOW)) % (YYREPAIR_WINDOW)];
}

/* Takes tokens from the front, or with a negative number gives them back. */
static YYSELDOM_CALLED void yyadvance_queue(struct yyrepair *yyrepair, int yycount)
{
    yyrepair->yyfront = (yyrepair->yyfront + yycount + (YYREPAIR_WINDOW)) % (YYREPAIR_WINDOW);
    yyrepair->yycount -= yycount;
}

/* Takes a token from the front. If there is none, it releases everything and returns null. */
static YYSELDOM_CALLED yyqueued_t *yytake_unused(struct yysupply *yysupply)
{
    if (yysupply->yyrepair->yycount > 0) {
        yyadvance_queue(yysupply->yyrepair, 1);
        return yyqueued_at(yysupply->yyrepair, -1);
    }
    yydelete_repair(yysupply->yyrepair);
    yysupply->yyrepair = YY_NULLPTR;
    return YY_NULLPTR;
}

/* The scanner of a class leaves no token if it throws a syntax_error. */
static int yysymbol_of_any(int yycode)
{
#if YYPARSER_METHOD
    return yycode < 0 ? YYERROR_SYMBOL : yycode;
#else
    return yycode < 0 ? 0 : YYTRANSLATE(yycode);
#endif
}

/* Whether a token that has just been read is known to be wrong. */
static YYSELDOM_CALLED int yyis_misplaced(YYPTRDIFF_T yystate, int yycode)
{
    const int yytoken = yysymbol_of_any(yycode);
    return yytoken == YYERROR_SYMBOL || !yymay_follow(yystate, yytoken);
}

/* Searches on, with all that is in the queue. If that fails, the edit is to keep the first token.
 */
static YYNEVER_INLINE int yyseek_repair(struct yyrepair *yyrepair)
{
    struct yysearch *yys = &yyrepair->yysearch;
    int yyoutcome;
    for (; yys->yyinput_count < yyrepair->yycount; yys->yyinput_count++)
        yys->yyinput[yys->yyinput_count] =
            yysymbol_of_any(YYCODE_IN(yyqueued_at(yyrepair, yys->yyinput_count)));
    yyoutcome = yycontinue_search(yys);
    yyrepair->yynext_edit = yyoutcome == YYREPAIR_FOUND ? yylist_edits(yys) : 0;
    return yyoutcome;
}

static YYSELDOM_CALLED int yytake_edit(struct yyrepair *yyrepair)
{
    const struct yyattempt *yyattempt;
    if (yyrepair->yynext_edit == YYNONE)
        return YYKEEP_TOKEN;
    yyattempt = &yyrepair->yysearch.yyattempts[yyrepair->yynext_edit];
    yyrepair->yynext_edit = yyattempt->yylink;
    return yyattempt->yyedit;
}

static const struct yyattempt *yyskip_insertions(const struct yyrepair *yyrepair,
                                                 const struct yyattempt *yyedit)
{
    while (yyedit->yyedit >= 0)
        yyedit = &yyrepair->yysearch.yyattempts[yyedit->yylink];
    return yyedit;
}

/* Whether the next edits delete the token at the front. */
static int yydeletes_front(const struct yyrepair *yyrepair)
{
    const struct yyattempt *yynext = &yyrepair->yysearch.yyattempts[yyrepair->yynext_edit];
    return yyskip_insertions(yyrepair, yynext)->yyedit == YYDELETE_TOKEN;
}

/* ---- Steps of the parser ---- */

/* The `error` rules have their way while they are recovering. */
#define YYMAY_REPAIR() (yyerrstatus == 0 && !yysupply.yyis_settled)

#define YYIS_QUEUED() YYRARELY(yysupply.yyis_queued)
#define YYMAY_FOLLOW(State) (!YYRARELY(!yymay_follow(State, yytoken)))

/* Has yyclassify take a closer look, and is false. */
#define YYDOUBTFUL_SYMBOL (-3)
#define YYDOUBT_TOKEN() (yytoken = YYDOUBTFUL_SYMBOL, 0)

#define YYQUEUED(Index) yyqueued_at(yysupply.yyrepair, Index)
#define YYDEQUEUE() (YYFETCH_FROM(YYQUEUED(0)), yyadvance_queue(yysupply.yyrepair, 1))
#define YYREQUEUE() (YYSTORE_IN(YYQUEUED(-1)), yyadvance_queue(yysupply.yyrepair, -1))

/* The scanner finds the value and the location as it left them. */
#define YYREAD_AHEAD()                                                         \
    do {                                                                       \
        const yyqueued_t *yylatest = YYQUEUED(yysupply.yyrepair->yycount - 1); \
        YY_USE(yylatest);                                                      \
        YYRESTORE_VALUE(yylatest);                                             \
        YYIF_LOCATIONS(yylloc = YYLOCATION_IN(yylatest));                      \
        YYNEXT_CODE();                                                         \
        YYSTORE_IN(YYQUEUED(yysupply.yyrepair->yycount));                      \
        yysupply.yyrepair->yycount++;                                          \
    } while (0)
#if YYPARSER_METHOD
#define YYRESTORE_VALUE(Token) ((void)0)
#else
#define YYRESTORE_VALUE(Token) (yylval = YYVALUE_IN(Token))
#endif

/* The value of an inserted token, before any %insert. */
#if YYPARSER_VARIANTS
#define YYBLANK_VALUE() ((void)0)
#elif YYPARSER_METHOD
#define YYBLANK_VALUE() (yylval = YYSTYPE())
#else
#define YYBLANK_VALUE() (yylval = YYVALUE_OF(yyval_default))
#endif

/* An edit is where the token is that it deletes, and otherwise at the end of what came before. */
#define YYLOCATE_EDIT(Front)                     \
    do {                                         \
        YYLTYPE yyaround[2];                     \
        yyaround[0] = *yylsp;                    \
        yyaround[1] = (Front);                   \
        yylloc = (Front);                        \
        if (!yydeletes_front(yysupply.yyrepair)) \
            YYLOCATE(yylloc, yyaround, 0);       \
    } while (0)

/* `Discard` is given the symbol, value and location of each token that is left in the queue. */
#define YYEND_REPAIRS(Discard)                                                   \
    while (YYRARELY(yysupply.yyrepair)) {                                        \
        yyqueued_t *yyunused = yytake_unused(&yysupply);                         \
        if (yyunused && YYCODE_IN(yyunused) != YYEMPTY_CODE)                     \
            Discard(yysymbol_of_any(YYCODE_IN(yyunused)), &YYVALUE_IN(yyunused), \
                    &YYLOCATION_IN(yyunused));                                   \
    }
#define YYDISCARD_UNUSED(Kind, Value, Location) \
    YYDISCARD("Cleanup: discarding lookahead", Kind, Value, Location)
