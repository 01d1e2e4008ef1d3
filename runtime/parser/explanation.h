/* The messages of `parse.error explained`. */

/* A list is long from this many tokens on. A phrase that the grammar has not chosen is then used
 * if it stands for enough of them. A phrase may come with a few exceptions. */
enum { YYLONG_LIST = 4, YYWORTH_A_PHRASE = 3, YYMOST_EXCEPTIONS = 4 };

/* What a message needs to know of a repair. */
struct yyremedy {
    const char *yywords; /* null if there is none. They leave out a sole insertion */
    int yyinsertions, yyfirst_inserted;
};

struct yymessage {
    struct yypaths yypaths; /* while it is being composed */
    struct yyexpectation yyexpectation;
    int yygroups[YYNGROUPS]; /* those to name */
    int yygroup_count;
    int yycode, yytoken;   /* the unexpected one */
    int yyopener;          /* a bracket that is worth a mention, or 0 */
    int yycloser;          /* what closes it */
    int yyopener_depth;    /* its place in the stack */
    long yyline, yycolumn; /* where it is, or 0 */
    struct yyremedy yyremedy;
};

static const char *yyphrase(int yyindex)
{
#if YYPARSER_TRANSLATED_NAMES
    if (*yyphrases[yyindex] != '\'')
        return _(yyphrases[yyindex]);
#endif
    return yyphrases[yyindex];
}

#define yytoken_phrase(Token) yyphrase(yyphrase_of[Token])
#define YYGROUP_PHRASE(Group) yyexpected_phrase_of[YYNTOKENS + (Group)]

static int yygroup_has(int yygroup, int yytoken)
{
    return yygroup_tokens[yygroup * ((YYNTOKENS + 7) / 8) + yytoken / 8] >> yytoken % 8 & 1;
}

/* ---- What to say ---- */

/* How much shorter naming the group would make the list, or 0 if it will not do. */
static int yygain_of(const struct yymessage *yym, int yygroup, int yyis_long)
{
    int yycounts[YYIMPLIED + 1] = {0, 0, 0};
    int yyi, yygain;
    if (!yym->yyexpectation.yyoffered[yygroup])
        return 0;
    for (yyi = 0; yyi < yym->yygroup_count; yyi++)
        if (YYGROUP_PHRASE(yym->yygroups[yyi]) == YYGROUP_PHRASE(yygroup))
            return 0;
    for (yyi = 0; yyi < YYNTOKENS; yyi++)
        yycounts[yym->yyexpectation.yyof_token[yyi]] += yygroup_has(yygroup, yyi);
    if (yycounts[YYUNEXPECTED] > YYMOST_EXCEPTIONS)
        return 0;
    yygain = yycounts[YYEXPECTED] - 2 * yycounts[YYUNEXPECTED]; /* exceptions are harder to read */
    return yygroup < YYFIRST_UNNAMED_GROUP || (yyis_long && yygain >= YYWORTH_A_PHRASE) ? yygain
                                                                                        : 0;
}

static int yycount_listed(const struct yymessage *yym)
{
    int yycount = 0;
    int yytoken;
    for (yytoken = 0; yytoken < YYNTOKENS; yytoken++)
        yycount += yym->yyexpectation.yyof_token[yytoken] == YYEXPECTED;
    return yycount;
}

/* Takes the group that gains most, for as long as any does. */
static void yychoose_groups(struct yymessage *yym)
{
    unsigned char *const yyof_token = yym->yyexpectation.yyof_token;
    const int yyis_long = yycount_listed(yym) >= YYLONG_LIST;
    for (yym->yygroup_count = 0;;) {
        int yybest = 0, yymost = 0;
        int yyi;
        for (yyi = 0; yyi < YYNGROUPS; yyi++) {
            const int yygain = yygain_of(yym, yyi, yyis_long);
            if (yygain > yymost) {
                yybest = yyi;
                yymost = yygain;
            }
        }
        if (yymost == 0)
            return;
        yym->yygroups[yym->yygroup_count++] = yybest;
        for (yyi = 0; yyi < YYNTOKENS; yyi++)
            if (yyof_token[yyi] == YYEXPECTED && yygroup_has(yybest, yyi))
                yyof_token[yyi] = YYIMPLIED;
    }
}

/* The innermost open bracket is worth a mention if it could be closed here, or never will be. */
static void yyfind_bracket(struct yymessage *yym, const yy_state_t *yystates, YYPTRDIFF_T yydepth)
{
    yym->yyopener = yym->yycloser = yym->yyopener_depth = 0;
    for (; yydepth > 0; yydepth--) {
        const int yyrole = yystate_brackets[YYSTATE_NUMBER(yystates[yydepth])];
        const int yyopener = yybrackets[yyrole], yycloser = yybrackets[yyrole + 1];
        const int yyspan = yybrackets[yyrole + 2];
        if (yyopener != 0 &&
            (yym->yytoken == 0 || yym->yyexpectation.yyof_token[yycloser] != YYUNEXPECTED)) {
            yym->yyopener = yyopener;
            yym->yycloser = yycloser;
            yym->yyopener_depth = YY_CAST(int, yydepth);
        }
        if (yyopener != 0 || yyspan < 0)
            return;
        yydepth -= yyspan;
    }
}

/* Where a location starts. A grammar with its own type of location may define these. */
#if YYPARSER_LOCATIONS && !YYPARSER_PAIRED
#if YYPARSER_CLASS && !YYPARSER_LOCATION_TYPE
#ifndef YYLOCATION_LINE
#define YYLOCATION_LINE(Location) ((Location).begin.line)
#define YYLOCATION_COLUMN(Location) ((Location).begin.column)
#endif
#else
#if YYPLAIN_LOCATIONS && !defined YYLOCATION_LINE
#define YYLOCATION_LINE(Location) ((Location).first_line)
#define YYLOCATION_COLUMN(Location) ((Location).first_column)
#endif
#endif
#endif

/* Starts from the stacks in `yypaths`, and releases them. Returns 0 if memory runs out. */
static int yyexplain(struct yymessage *yym, const struct yystack *yystackp, const yy_state_t *yyssp,
                     int yycode)
{
    const int yyis_known = yyfind_expected(&yym->yyexpectation, &yym->yypaths);
    yyrelease(yym->yypaths.yynodes.yyat);
    if (!yyis_known)
        return 0;
    yym->yycode = yycode;
    yym->yytoken = yycode == YYEMPTY_CODE ? YYEMPTY_SYMBOL : YYTRANSLATE(yycode);
    yychoose_groups(yym);
    yyfind_bracket(yym, yystackp->yystates, yyssp - yystackp->yystates);
#if YYPARSER_PAIRED && YYPARSER_REPAIR
    if (yym->yyopener != 0 && YYCOVERS_NO_TEXT(yystackp->yylocations[yym->yyopener_depth]))
        yym->yyopener = 0; /* a repair has inserted it */
#endif
    yym->yyline = yym->yycolumn = 0;
#if YYPARSER_LOCATIONS && !YYPARSER_PAIRED
#ifdef YYLOCATION_LINE
    yym->yyline = YY_CAST(long, YYLOCATION_LINE(yystackp->yylocations[yym->yyopener_depth]));
#endif
#ifdef YYLOCATION_COLUMN
    yym->yycolumn = YY_CAST(long, YYLOCATION_COLUMN(yystackp->yylocations[yym->yyopener_depth]));
#endif
#endif
    return 1;
}

/* Finds the stacks that the last shift left. */
#if YYPARSER_GLR
#define YYRECALL(Paths) yyrecall_branches(Paths, yyglr)
#else
#define YYRECALL(Paths) yyrecall_stack(Paths, yystackp, yyssp, YYNEXT_RECORD(yystackp->yyhistory))
#endif
#if YYPARSER_REPAIR
#define YYFIND_REMEDY(Remedy) yyfind_remedy(&(Remedy), yysupply.yyrepair)
#else
#define YYFIND_REMEDY(Remedy) \
    ((Remedy).yywords = YY_NULLPTR, (Remedy).yyinsertions = (Remedy).yyfirst_inserted = 0)
#endif

/* Is false if memory runs out. */
#define YYCOMPOSE_MESSAGE(Message)      \
    (YYFIND_REMEDY((Message).yyremedy), \
     YYRECALL(&(Message).yypaths) && yyexplain(&(Message), yystackp, yyssp, yychar))

/* ---- How to say it ---- */

/* What follows an item of a list, when so many are left. */
static void yysay_separator(struct yywording *yyw, int yyleft)
{
    if (yyleft > 0)
        yysay(yyw, yyleft > 1 ? ", " : YY_(" or "));
}

static int yyis_exception(const struct yymessage *yym, int yygroup, int yytoken)
{
    return yygroup_has(yygroup, yytoken) && yym->yyexpectation.yyof_token[yytoken] == YYUNEXPECTED;
}

static void yysay_group(struct yywording *yyw, const struct yymessage *yym, int yygroup)
{
    int yyleft = 0;
    int yytoken;
    yysay(yyw, yyphrase(YYGROUP_PHRASE(yygroup)));
    for (yytoken = 0; yytoken < YYNTOKENS; yytoken++)
        yyleft += yyis_exception(yym, yygroup, yytoken);
    if (yyleft == 0)
        return;
    yysay(yyw, YY_(" (but not "));
    for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
        if (yyis_exception(yym, yygroup, yytoken)) {
            yysay(yyw, yytoken_phrase(yytoken));
            yysay_separator(yyw, --yyleft);
        }
    }
    yysay(yyw, ")");
}

/* Says what is expected, but for one token, between two texts if there is anything. The groups
 * come first. Last come the token that closes the bracket, and the end of the input. */
static void yysay_list(struct yywording *yyw, const struct yymessage *yym, int yyomitted,
                       const char *yybefore, const char *yyafter)
{
    const unsigned char *const yyof_token = yym->yyexpectation.yyof_token;
    int yyleft = yym->yygroup_count + yycount_listed(yym) - (yyof_token[yyomitted] == YYEXPECTED);
    int yyi;
    if (yyleft == 0)
        return;
    yysay(yyw, yybefore);
    for (yyi = 0; yyi < yym->yygroup_count; yyi++) {
        yysay_group(yyw, yym, yym->yygroups[yyi]);
        yysay_separator(yyw, --yyleft);
    }
    for (yyi = 1; yyleft > 0; yyi++) {
        const int yytoken = yyi < YYNTOKENS ? yyi : yyi == YYNTOKENS ? yym->yycloser : 0;
        if (yyi != yym->yycloser && yytoken != yyomitted && yyof_token[yytoken] == YYEXPECTED) {
            yysay(yyw, yyphrase(yyexpected_phrase_of[yytoken]));
            yysay_separator(yyw, --yyleft);
        }
    }
    yysay(yyw, yyafter);
}

/* The error token is never expected, so the list is whole. */
#define YYSAY_ALL(Wording, Message, Before) yysay_list(Wording, Message, YYERROR_SYMBOL, Before, "")

/* No token is named twice: what else would do follows what is inserted, as in "missing ')' (or an
 * operator)". A sole insertion that a phrase covers is only a guess, and gives way to the phrase.
 */
static void yysay_remedy(struct yywording *yyw, const struct yymessage *yym)
{
    const int yycount = yym->yyremedy.yyinsertions, yyfirst = yym->yyremedy.yyfirst_inserted;
    yysay(yyw, yym->yyremedy.yywords);
    if (yycount > 0 && yym->yyexpectation.yyof_token[yyfirst] != YYIMPLIED) {
        if (yycount == 1) {
            yysay_char(yyw, ' ');
            yysay(yyw, yyphrase(yyexpected_phrase_of[yyfirst]));
        }
        yysay_list(yyw, yym, yyfirst, YY_(" (or "), ")");
    } else if (yycount == 1) {
        YYSAY_ALL(yyw, yym, " ");
    } else if (yym->yygroup_count > 0 || yycount_listed(yym) > 1) { /* else the input has it next */
        YYSAY_ALL(yyw, yym, YY_(", expected "));
    }
}

#if YYPARSER_PAIRED
/* A note is a string of its own, after the message. */
static void yysay_bracket(struct yywording *yyw, const struct yymessage *yym)
{
    yysay_char(yyw, '\0');
    yysay(yyw, YY_("this "));
    yysay(yyw, yytoken_phrase(yym->yyopener));
    yysay(yyw, YY_(" is still open"));
}

static const char *yynote_after(const char *yymessage)
{
    while (*yymessage++ != '\0')
        continue;
    return yymessage;
}
#else
static void yysay_number(struct yywording *yyw, long yynumber)
{
    long yyunit = 1;
    while (yynumber / yyunit >= 10)
        yyunit *= 10;
    for (; yyunit > 0; yyunit /= 10)
        yysay_char(yyw, '0' + YY_CAST(int, yynumber / yyunit % 10));
}

static void yysay_bracket(struct yywording *yyw, const struct yymessage *yym)
{
    yysay(yyw, YY_("; the "));
    yysay(yyw, yytoken_phrase(yym->yyopener));
    if (yym->yyline > 0) {
        yysay(yyw, yym->yycolumn > 0 ? YY_(" at ") : YY_(" on line "));
        yysay_number(yyw, yym->yyline);
    }
    if (yym->yyline > 0 && yym->yycolumn > 0) {
        yysay(yyw, ":");
        yysay_number(yyw, yym->yycolumn);
    }
    yysay(yyw, YY_(" is still open"));
}
#endif

static void yysay_unexpected(struct yywording *yyw, const struct yymessage *yym)
{
    yysay(yyw, yym->yytoken == YYEMPTY_SYMBOL ? YY_("syntax error") : YY_("unexpected "));
    if (yym->yytoken != YYEMPTY_SYMBOL && !yysay_invalid(yyw, yym->yycode))
        yysay(yyw, yytoken_phrase(yym->yytoken));
    YYSAY_ALL(yyw, yym, YY_(", expected "));
}

/* Writes the message, unless `yyto` is null, and returns its size with the NUL. */
static YYSIZE_T yyspell_message(char *yyto, const struct yymessage *yym)
{
    struct yywording yyw;
    yyw.yybytes = yyto;
    yyw.yysize = 0;
    if (yym->yyremedy.yywords)
        yysay_remedy(&yyw, yym);
    else
        yysay_unexpected(&yyw, yym);
    if (yym->yyopener != 0)
        yysay_bracket(&yyw, yym);
    yysay_char(&yyw, '\0');
    return yyw.yysize;
}
