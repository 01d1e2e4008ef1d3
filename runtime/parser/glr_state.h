/* The state of a GLR parser. */

/* Some grammars make the number of stacks grow exponentially. It is better to give up. */
#ifndef YYMAXSTACKS
#define YYMAXSTACKS 10000
#endif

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

/* A symbol on one or more stacks of a split parse. It has a value, or else derivations. */
struct yynode {
    int yystate;
    unsigned yyposition; /* the number of tokens up to the end of its symbol */
    int yybelow;         /* a node; YYNONE in the root, which mirrors the top of the LR stack */
    int yyderivation;    /* the latest, or YYNONE */
    yyvalue_t yyvalue;
#if YYPARSER_LOCATIONS
    YYLTYPE yylocation;
#endif
};

/* A reduction whose action has been put off. */
struct yyderivation {
    int yyrule;
    int yylast;      /* the node that was on top. The rule's symbols are that and those below it */
    int yyearlier;   /* another derivation of the same node, or YYNONE */
    int yylookahead; /* a node whose yystate holds yychar, or YYNONE if the rule needed none */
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

typedef struct yyglr yyglr_t;
struct yyglr {
    /* The LR stack. During a split it keeps what no branch has reduced. */
    struct yystack yystack;
    int yytop;

    YYVECTOR(struct yynode) yynodes;
    YYVECTOR(struct yyderivation) yyderivations;
    YYVECTOR(struct yybranch) yybranches;
    YYVECTOR(struct yytask) yytasks;
    int yylookahead; /* the node that keeps the present lookahead, or YYNONE */
    int yylast_dead; /* the top of the branch that died last */

#if YYPARSER_EXPLAINED_ERRORS
    unsigned yycopied_position;           /* of the top entry, when the history was renewed */
    int yyfirst_shifted, yyshifted_count; /* the nodes of the last token, if a split shifted it */
    int yyroot_index;                     /* in the LR stack, when that split ended */
#endif

    int yyquiet_shifts; /* the tokens to shift before another error is reported */
#if YYPARSER_LOCATIONS
    YYLTYPE yyerror_start; /* the first thing that error recovery has dropped */
#endif
#if YYPARSER_PURE
    int yyown_char, yyown_nerrs;
    YYSTYPE yyown_lval;
#if YYPARSER_LOCATIONS
    YYLTYPE yyown_lloc;
#endif
#endif
};

/* Each function calls its parser `yyglr`, so that these names work in all of them. */
#define YYSTATE_AT(Index) (yyglr->yystack.yystates[Index])
#define YYPOSITION_AT(Index) (yyglr->yystack.yypositions[Index])
#define YYVALUE_AT(Index) (yyglr->yystack.yyvalues[Index])
#define YYLOCATION_AT(Index) (yyglr->yystack.yylocations[Index])
#define YYNODE(Index) (yyglr->yynodes.yyat[Index])
#define YYDERIVATION(Index) (yyglr->yyderivations.yyat[Index])
#define YYBRANCH(Index) (yyglr->yybranches.yyat[Index])
#define yyerrstatus (yyglr->yyquiet_shifts)
#if YYPARSER_PURE
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#define yychar (yyglr->yyown_char)
#define yynerrs (yyglr->yyown_nerrs)
#define yylval (yyglr->yyown_lval)
#define yylloc (yyglr->yyown_lloc)
#endif

/* The limit of the stack holds for the vectors too. */
static long yymost_items(void)
{
    const long yylimit = YYDEPTH_LIMIT, yymost = YYMOST_ITEMS;
    return yylimit < yymost ? yylimit : yymost;
}

#define YYRESERVE(Vector, More) YYMAKE_ROOM(Vector, More, yymost_items())

/* If a C++ class is left by an exception, its values are destroyed in silence. */
#if YYPARSER_CLASS
#define YYUNWINDING YYON_EXCEPTION
#else
#define YYUNWINDING(Statement, Cleanup) Statement
#endif
