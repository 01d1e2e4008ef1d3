/* Repairing syntax errors. The tokens that the search reads ahead wait in a queue. The parser then
 * takes its tokens from there, with the edits made on the way, so an inserted token gets its value
 * only when it is needed, and a deleted one is discarded in its turn. */
#include "slot/repair_tables.h"

/* Keeps a function, and the code that calls it, off the path of valid input. */
#ifdef __GNUC__
#define YYSELDOM_CALLED __attribute__((__noinline__, __cold__))
#else
#define YYSELDOM_CALLED
#endif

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
    yyrelease(yyrepair->yywords);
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
    YYSTART_VECTOR(yyrepair->yysearch.yyframes.yyall);
    YYSTART_VECTOR(yyrepair->yysearch.yyattempts);
    yyrepair->yywords = YY_NULLPTR;
    return yyrepair;
}

static void yydelete_repair(struct yyrepair *yyrepair)
{
    yyrelease(yyrepair->yysearch.yyframes.yyall.yyat);
    yyrelease(yyrepair->yysearch.yyattempts.yyat);
    yyforget_words(yyrepair);
    yyunmake_objects(yyrepair, 1);
    YYFREE(yyrepair);
}

/* Where the parser's tokens come from. */
struct yysupply {
    int yyis_queued;  /* from the queue, until a token is wanted that it does not have */
    int yyis_settled; /* the last search covered the lookahead, so it starts no other */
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

/* Searches on, with all that is in the queue. On failure, the one edit keeps the first token. */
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
    yyattempt = &yyrepair->yysearch.yyattempts.yyat[yyrepair->yynext_edit];
    yyrepair->yynext_edit = yyattempt->yylink;
    return yyattempt->yyedit;
}

static const struct yyattempt *yyskip_insertions(const struct yyrepair *yyrepair,
                                                 const struct yyattempt *yyedit)
{
    while (yyedit->yyedit >= 0)
        yyedit = &yyrepair->yysearch.yyattempts.yyat[yyedit->yylink];
    return yyedit;
}

/* Whether the next edits delete the token at the front. */
static int yydeletes_front(const struct yyrepair *yyrepair)
{
    const struct yyattempt *yynext = &yyrepair->yysearch.yyattempts.yyat[yyrepair->yynext_edit];
    return yyskip_insertions(yyrepair, yynext)->yyedit == YYDELETE_TOKEN;
}
