/* The state of a GLR parser. Things refer to each other by index, because their arrays move. */
#include <string.h>

/* Some grammars make the number of stacks grow exponentially. It is better to give up. */
#ifndef YYMAXSTACKS
#define YYMAXSTACKS 10000
#endif

#if defined YYSTACKEXPANDABLE && !YYSTACKEXPANDABLE
#define YYMOST_ITEMS YYINITDEPTH
#else
#define YYMOST_ITEMS YYMAXDEPTH
#endif

enum { YYNONE = -1 };

/* How a step of the parser ends. The last three end the parse. */
typedef enum {
    YYGOING,
    YYCONFLICTED, /* the table has several actions */
    YYSTUCK,      /* it has none: a syntax error */
    YYREJECTED,   /* an action said YYERROR, or a predicate is false */
    YYACCEPTED,
    YYABORTED,
    YYEXHAUSTED
} yyoutcome_t;

/* An entry of the LR stack. */
struct yyentry {
    int yystate;
    unsigned yyposition; /* the number of tokens up to the end of its symbol */
};

/* A symbol on one or more stacks of a split parse. It has a value, or else derivations. */
struct yynode {
    struct yyentry yyentry;
    int yybelow;      /* a node; YYNONE in the root, which mirrors the top of the LR stack */
    int yyderivation; /* the latest, or YYNONE */
    yyvalue_t yyvalue;
#if YYP_LOCATIONS
    YYLTYPE yylocation;
#endif
};

/* A reduction whose action has been put off. */
struct yyderivation {
    int yyrule;
    int yylast;      /* the node that was on top. The rule's symbols are that and those below it */
    int yyearlier;   /* another derivation of the same node, or YYNONE */
    int yylookahead; /* a node that has yychar for a state, or YYNONE if the rule needed none */
};

/* One stack of a split parse. */
struct yybranch {
    int yytop;       /* a node, or YYNONE if the stack has died */
    int yyparent;    /* the branch that it has just split from */
    int yychoice;    /* where it has got to in yychoices, or YYNONE */
    int yytarget;    /* the state that it waits to shift into */
    int yylookahead; /* as in a derivation */
};

/* A node whose value is yet to be put on the LR stack. */
struct yytask {
    int yynode;
    int yyderivation; /* whose symbols are the tasks above this one; YYNONE until it is begun */
    int yymerging;    /* the node holds the value of the derivations before this one */
};

#define YYARRAY(Type)        \
    struct {                 \
        Type *yyat;          \
        int yycount, yyroom; \
    }

struct yyglr {
    /* The LR stack. During a split it keeps what no branch has reduced. */
    struct yyentry *yyentries;
    yyvalue_t *yyvalues;
#if YYP_LOCATIONS
    YYLTYPE *yylocations;
#endif
    int yytop, yyroom;

    YYARRAY(struct yynode) yynodes;
    YYARRAY(struct yyderivation) yyderivations;
    YYARRAY(struct yybranch) yybranches;
    YYARRAY(struct yytask) yytasks;
    int yylookahead; /* the node that keeps the present lookahead, or YYNONE */
    int yylast_dead; /* the top of the branch that died last */

    int yyquiet_shifts; /* the tokens to shift before another error is reported */
#if YYP_LOCATIONS
    YYLTYPE yyerror_start; /* the first thing that error recovery has dropped */
#endif
#if YYP_PURE
    int yyown_char, yyown_nerrs;
    YYSTYPE yyown_lval;
#if YYP_LOCATIONS
    YYLTYPE yyown_lloc;
#endif
#endif
};

/* Each function calls its parser `yyglr`, so that these names work in all of them. */
#define YYNODE(Index) (yyglr->yynodes.yyat[Index])
#define YYDERIVATION(Index) (yyglr->yyderivations.yyat[Index])
#define YYBRANCH(Index) (yyglr->yybranches.yyat[Index])
#define yyerrstatus (yyglr->yyquiet_shifts)
#if YYP_PURE
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#define yychar (yyglr->yyown_char)
#define yynerrs (yyglr->yyown_nerrs)
#define yylval (yyglr->yyown_lval)
#define yylloc (yyglr->yyown_lloc)
#endif

/* The room to grow to, or 0 if that many items are not allowed. */
static int yyroom_for(int yyneeded)
{
    YYPTRDIFF_T yymost = YYMOST_ITEMS, yylimit = yymost < 0x20000000 ? yymost : 0x20000000;
    YYPTRDIFF_T yyroom = yyneeded <= YYINITDEPTH ? YYINITDEPTH : 2 * YY_CAST(long, yyneeded);
    if (yyneeded > yylimit)
        return 0;
    return YY_CAST(int, yyroom < yylimit ? yyroom : yylimit);
}

/* Moves an array to a new block, or returns 0. `yyarray` is the address of its pointer. */
static int yymove_array(void *yyarray, int yycount, int yyroom, size_t yysize)
{
    void *yyold, *yynew;
    if (yyroom == 0 || YY_CAST(size_t, yyroom) > ~YY_CAST(size_t, 0) / yysize)
        return 0;
    yynew = YYMALLOC(YY_CAST(size_t, yyroom) * yysize);
    if (!yynew)
        return 0;
    memcpy(&yyold, yyarray, sizeof yyold);
    memcpy(yyarray, &yynew, sizeof yynew);
    if (yyold) {
        memcpy(yynew, yyold, YY_CAST(size_t, yycount) * yysize);
        YYFREE(yyold);
    }
    return 1;
}

static int yyenlarge(void *yyarray, int *yyroom, int yyneeded, size_t yysize)
{
    int yylarger = yyroom_for(yyneeded);
    if (!yymove_array(yyarray, *yyroom, yylarger, yysize))
        return 0;
    *yyroom = yylarger;
    return 1;
}

/* Makes room for more items in a YYARRAY, or gives 0. */
#define YYRESERVE(Array, More)                               \
    (!YYRARELY((Array).yycount + (More) > (Array).yyroom) || \
     yyenlarge(&(Array).yyat, &(Array).yyroom, (Array).yycount + (More), sizeof *(Array).yyat))

static void yyrelease(void *yyarray)
{
    if (yyarray)
        YYFREE(yyarray);
}
