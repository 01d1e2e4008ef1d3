/* Choosing among the derivations of a node. */

/* Two derivations are alike if they cut the same text into the same symbols. */
static int yyare_alike(const struct yyglr *yyglr, int yyone, int yyother)
{
    int yya = YYDERIVATION(yyone).yylast, yyb = YYDERIVATION(yyother).yylast;
    int yycount = yyrule_length[YYDERIVATION(yyone).yyrule];
    if (YYDERIVATION(yyone).yyrule != YYDERIVATION(yyother).yyrule)
        return 0;
    for (; yycount > 0; yycount--, yya = YYNODE(yya).yybelow, yyb = YYNODE(yyb).yybelow)
        if (YYNODE(yya).yyposition != YYNODE(yyb).yyposition)
            return 0;
    return 1;
}

/* Makes one node of two for the same symbol and text: both get the value, if either has one, or
 * else the derivations of both, the latest first. */
static void yyunite_nodes(struct yyglr *yyglr, struct yynode *yya, struct yynode *yyb)
{
    if (yya->yyderivation == YYNONE || yyb->yyderivation == YYNONE) {
        struct yynode *yyfrom = yya->yyderivation == YYNONE ? yya : yyb;
        struct yynode *yyto = yyfrom == yya ? yyb : yya;
        yyto->yyderivation = YYNONE;
        yyto->yyvalue = yyfrom->yyvalue;
        YYIF_LOCATIONS(yyto->yylocation = yyfrom->yylocation);
    } else {
        int *yylink = &yya->yyderivation;
        int yyrest = yyb->yyderivation;
        for (; yyrest != YYNONE && yyrest != *yylink; yylink = &YYDERIVATION(*yylink).yyearlier) {
            if (*yylink < yyrest) {
                int yydisplaced = *yylink;
                *yylink = yyrest;
                yyrest = yydisplaced;
            }
        }
        yyb->yyderivation = yya->yyderivation;
    }
}

/* Of two derivations that are alike, whatever differs lies within their symbols. */
static void yyunite(struct yyglr *yyglr, int yyone, int yyother)
{
    int yya = YYDERIVATION(yyone).yylast, yyb = YYDERIVATION(yyother).yylast;
    int yycount = yyrule_length[YYDERIVATION(yyone).yyrule];
    for (; yycount > 0 && yya != yyb; yycount--) {
        yyunite_nodes(yyglr, &YYNODE(yya), &YYNODE(yyb));
        yya = YYNODE(yya).yybelow;
        yyb = YYNODE(yyb).yybelow;
    }
}

#define YYDPREC_OF(Derivation) yyrule_dprec[YYDERIVATION(Derivation).yyrule]
#define YYMERGER_OF(Derivation) yyrule_merger[YYDERIVATION(Derivation).yyrule]

/* Returns the first derivation of the highest %dprec. Those after it with the same are to be merged
 * with it, unless `yyrival` becomes one that neither loses nor merges. */
static int yychoose(struct yyglr *yyglr, int yynode, int *yyrival)
{
    int yybest = YYNODE(yynode).yyderivation;
    int *yylink = &YYDERIVATION(yybest).yyearlier;
    *yyrival = YYNONE;
    while (*yylink != YYNONE) {
        int yynext = *yylink;
        if (yyare_alike(yyglr, yybest, yynext)) {
            yyunite(yyglr, yybest, yynext);
            *yylink = YYDERIVATION(yynext).yyearlier;
            continue;
        }
        if (YYDPREC_OF(yynext) == YYDPREC_OF(yybest)) {
            if (YYMERGER_OF(yybest) == 0 || YYMERGER_OF(yybest) != YYMERGER_OF(yynext))
                *yyrival = yynext;
        } else if (YYDPREC_OF(yynext) == 0 || YYDPREC_OF(yybest) == 0) {
            *yyrival = yynext;
        } else if (YYDPREC_OF(yynext) > YYDPREC_OF(yybest)) {
            yybest = yynext;
            *yyrival = YYNONE;
        }
        /* No %dprec outranks the lack of one. */
        if (*yyrival != YYNONE && (YYDPREC_OF(yybest) == 0 || YYDPREC_OF(*yyrival) == 0))
            break;
        yylink = &YYDERIVATION(yynext).yyearlier;
    }
    return yybest;
}

#if YYTRACING
/* Prints a node as a tree, by this derivation, or with YYNONE as a leaf. */
static void yyprint_tree(struct yyglr *yyglr, int yynode, int yyderivation, int yydepth)
{
    enum { YYDEEPEST = 100 };
    unsigned yyfrom = YYNODE(YYNODE(yynode).yybelow).yyposition;
    unsigned yyto = YYNODE(yynode).yyposition;
    int yylatest = YYNODE(yynode).yyderivation;
    int yyunder;
    YYFPRINTF(stderr, "%*s%s ", 2 * yydepth, "", YYNAME_OF(yynode));
    if (yyderivation == YYNONE)
        YYFPRINTF(stderr, "<");
    else
        YYFPRINTF(stderr, "-> <Rule %d, ", YYDERIVATION(yyderivation).yyrule);
    if (yyfrom == yyto)
        YYFPRINTF(stderr, "empty>\n");
    else
        YYFPRINTF(stderr, "tokens %u .. %u>\n", yyfrom + 1, yyto);
    if (yyderivation == YYNONE || yydepth == YYDEEPEST)
        return;

    YYNODE(yynode).yyderivation = YYNONE; /* so that a cycle ends in a leaf */
    for (yyunder = yyrule_length[YYDERIVATION(yyderivation).yyrule]; yyunder-- > 0;) {
        int yychild = yynode_under(yyglr, YYDERIVATION(yyderivation).yylast, yyunder);
        yyprint_tree(yyglr, yychild, YYNODE(yychild).yyderivation, yydepth + 1);
    }
    YYNODE(yynode).yyderivation = yylatest;
}
#endif
#if YYPARSER_PURE && YYPARSER_LOCATIONS

/* Sets yylloc to the extent of a node that has no value, and would be pushed next. */
static void yylocate(struct yyglr *yyglr, int yynode YYAND_FORMALS)
{
    int yyfirst = yynode, yylast = yynode;
    YYLTYPE yyrange[3];
    YYUSE_FORMALS;
    yyrange[0] = yyrange[1] = YYLOCATION_AT(yyglr->yytop);
    YYLLOC_DEFAULT(yyrange[1], yyrange, 0);
    yylloc = yyrange[1];
    if (YYNODE(yynode).yyposition == YYPOSITION_AT(yyglr->yytop))
        return;
    while (yyfirst != YYNONE && YYNODE(yyfirst).yyderivation != YYNONE) {
        const struct yyderivation *yyderivation = yyearliest(yyglr, yyfirst);
        int yylength = yyrule_length[yyderivation->yyrule];
        yyfirst = yylength > 0 ? yynode_under(yyglr, yyderivation->yylast, yylength - 1) : YYNONE;
    }
    while (YYNODE(yylast).yyderivation != YYNONE)
        yylast = yyearliest(yyglr, yylast)->yylast;
    if (yyfirst != YYNONE)
        yyrange[1] = YYNODE(yyfirst).yylocation;
    yyrange[2] = YYNODE(yylast).yylocation;
    YYLLOC_DEFAULT(yylloc, yyrange, 2);
}
#endif

static void yyreport_ambiguity(struct yyglr *yyglr, int yynode, int yyone,
                               int yyother YYAND_FORMALS)
{
    YY_USE(yyglr), YY_USE(yynode), YY_USE(yyone), YY_USE(yyother), YYUSE_FORMALS;
#if YYTRACING
    YYFPRINTF(stderr, "Ambiguity detected.\nOption 1,\n");
    yyprint_tree(yyglr, yynode, yyone, 1);
    YYFPRINTF(stderr, "\nOption 2,\n");
    yyprint_tree(yyglr, yynode, yyother, 1);
    YYFPRINTF(stderr, "\n");
#endif
#if YYPARSER_PURE && YYPARSER_LOCATIONS
    yylocate(yyglr, yynode YYAND_ACTUALS);
#endif
    YYCALL_ERROR(YY_("syntax is ambiguous"));
}
