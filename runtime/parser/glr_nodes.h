/* The nodes of a split parse. They form a tree, whose root is the top of the LR stack. */

#define YYNAME_OF(Node) yysymbol_name(YY_CAST(yysymbol_kind_t, YYSYMBOL_OF(YYNODE(Node).yystate)))

/* Adds a node with no derivation, for which there must be room. */
static YYINLINE int yyadd_node(struct yyglr *yyglr, int yystate, unsigned yyposition, int yybelow)
{
    struct yynode *yynode = &YYNODE(yyglr->yynodes.yycount);
    yynode->yystate = yystate;
    yynode->yyposition = yyposition;
    yynode->yybelow = yybelow;
    yynode->yyderivation = YYNONE;
    return yyglr->yynodes.yycount++;
}

static int yyadd_root(struct yyglr *yyglr)
{
    int yyroot = yyadd_node(yyglr, YYTOP_STATE, YYPOSITION_AT(yyglr->yytop), YYNONE);
    yycopy_top(yyglr, &YYNODE(yyroot));
    return yyroot;
}

/* The node under some symbols. Those that were still on the LR stack move into nodes. */
static YYINLINE int yynode_under(struct yyglr *yyglr, int yynode, int yycount)
{
    for (; yycount > 0; yycount--) {
        if (YYNODE(yynode).yybelow == YYNONE) {
            yyglr->yytop--;
            YYNODE(yynode).yybelow = yyadd_root(yyglr);
        }
        yynode = YYNODE(yynode).yybelow;
    }
    return yynode;
}

/* The number of symbols from a node down to the root, or `yymost` if that is less. */
static int yyheight(const struct yyglr *yyglr, int yynode, int yymost)
{
    int yycount = 0;
    while (yycount < yymost && (yynode = YYNODE(yynode).yybelow) != YYNONE)
        yycount++;
    return yycount;
}

/* Adds a node with the value and location of the lookahead. */
static YYINLINE int yyadd_token(struct yyglr *yyglr, int yystate, int yybelow)
{
    int yynode = yyadd_node(yyglr, yystate, YYNODE(yybelow).yyposition + 1, yybelow);
    YYVALUE_OF(YYNODE(yynode).yyvalue) = yylval;
    YYIF_LOCATIONS(YYNODE(yynode).yylocation = yylloc);
    return yynode;
}

/* The one derivation of a node that cannot lead back to it, even if the grammar is cyclic. */
static const struct yyderivation *yyearliest(const struct yyglr *yyglr, int yynode)
{
    const struct yyderivation *yyderivation = &YYDERIVATION(YYNODE(yynode).yyderivation);
    while (yyderivation->yyearlier != YYNONE)
        yyderivation = &YYDERIVATION(yyderivation->yyearlier);
    return yyderivation;
}

static void yydiscard_node(const char *yytitle, struct yynode *yynode YYAND_FORMALS)
{
    yydiscard(yytitle, YYSYMBOL_OF(yynode->yystate),
              &YYVALUE_OF(yynode->yyvalue) YYAND_LOCATION(&yynode->yylocation) YYAND_ACTUALS);
}

/* Discards some symbols, from a node down. One without a value gives way to its rule's symbols. */
static void yydiscard_nodes(struct yyglr *yyglr, const char *yytitle, int yynode,
                            int yycount YYAND_FORMALS)
{
    for (; yycount > 0; yycount--) {
        if (YYNODE(yynode).yyderivation == YYNONE) {
            yydiscard_node(yytitle, &YYNODE(yynode) YYAND_ACTUALS);
            yynode = YYNODE(yynode).yybelow;
        } else {
            const struct yyderivation *yyderivation = yyearliest(yyglr, yynode);
            if (yytitle)
                YYDPRINTF((stderr, "%s unresolved nterm %s ()\n", yytitle, YYNAME_OF(yynode)));
            yycount += yyrule_length[yyderivation->yyrule];
            yynode = yyderivation->yylast;
        }
    }
}
