/* The messages of `parse.error explained`. */

/* A list is long from this many tokens on. A phrase that the grammar has not chosen is then used
 * if it stands for enough of them. A phrase may come with a few exceptions. */
enum { YYLONG_LIST = 4, YYWORTH_A_PHRASE = 3, YYMOST_EXCEPTIONS = 4 };

struct yyexplanation {
    struct yyexpectation yyexpectation;
    int yygroups[YYNGROUPS]; /* those to name */
    int yygroup_count;
    int yytoken;           /* the unexpected one */
    int yycharacter;       /* if that is invalid, what it may be shown as; otherwise 0 */
    int yyopener;          /* a bracket that is worth a mention, or 0 */
    int yycloser;          /* what closes it */
    int yyopener_depth;    /* its place in the stack */
    long yyline, yycolumn; /* where it is, or 0 */
    const char *yyrepair;  /* its words, if there is one */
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
static int yygain_of(const struct yyexplanation *yye, int yygroup, int yyis_long)
{
    int yycounts[YYIMPLIED + 1] = {0, 0, 0};
    int yyi;
    if (!yye->yyexpectation.yyoffered[yygroup])
        return 0;
    for (yyi = 0; yyi < yye->yygroup_count; yyi++)
        if (YYGROUP_PHRASE(yye->yygroups[yyi]) == YYGROUP_PHRASE(yygroup))
            return 0;
    for (yyi = 0; yyi < YYNTOKENS; yyi++)
        yycounts[yye->yyexpectation.yyof_token[yyi]] += yygroup_has(yygroup, yyi);
    if (yycounts[YYUNEXPECTED] > YYMOST_EXCEPTIONS)
        return 0;
    yyi = yycounts[YYEXPECTED] - 2 * yycounts[YYUNEXPECTED]; /* exceptions are harder to read */
    return yygroup < YYFIRST_UNNAMED_GROUP || (yyis_long && yyi >= YYWORTH_A_PHRASE) ? yyi : 0;
}

static int yycount_listed(const struct yyexplanation *yye)
{
    int yycount = 0;
    int yytoken;
    for (yytoken = 0; yytoken < YYNTOKENS; yytoken++)
        yycount += yye->yyexpectation.yyof_token[yytoken] == YYEXPECTED;
    return yycount;
}

/* Takes the group that gains most, for as long as any does. */
static void yychoose_groups(struct yyexplanation *yye)
{
    unsigned char *const yyof_token = yye->yyexpectation.yyof_token;
    const int yyis_long = yycount_listed(yye) >= YYLONG_LIST;
    for (yye->yygroup_count = 0;;) {
        int yybest = 0, yymost = 0;
        int yyi;
        for (yyi = 0; yyi < YYNGROUPS; yyi++) {
            const int yygain = yygain_of(yye, yyi, yyis_long);
            if (yygain > yymost) {
                yybest = yyi;
                yymost = yygain;
            }
        }
        if (yymost == 0)
            return;
        yye->yygroups[yye->yygroup_count++] = yybest;
        for (yyi = 0; yyi < YYNTOKENS; yyi++)
            if (yyof_token[yyi] == YYEXPECTED && yygroup_has(yybest, yyi))
                yyof_token[yyi] = YYIMPLIED;
    }
}

/* The innermost open bracket is worth a mention if it could be closed here, or never will be. */
static void yyfind_bracket(struct yyexplanation *yye, const yy_state_t *yystates,
                           YYPTRDIFF_T yydepth)
{
    yye->yyopener = yye->yycloser = yye->yyopener_depth = 0;
    for (; yydepth > 0; yydepth--) {
        const int yyrole = yystate_brackets[YYSTATE_NUMBER(yystates[yydepth])];
        const int yyopener = yybrackets[yyrole], yycloser = yybrackets[yyrole + 1];
        const int yyspan = yybrackets[yyrole + 2];
        if (yyopener != 0 &&
            (yye->yytoken == 0 || yye->yyexpectation.yyof_token[yycloser] != YYUNEXPECTED)) {
            yye->yyopener = yyopener;
            yye->yycloser = yycloser;
            yye->yyopener_depth = YY_CAST(int, yydepth);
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

/* `yypaths` holds the stacks after the last shift, if `yyrecalled`, and is released. Returns 0 if
 * memory runs out. */
static int yyexplain(struct yyexplanation *yye, struct yypaths *yypaths, int yyrecalled,
                     const struct yystack *yystackp, const yy_state_t *yyssp, int yycode)
{
    const int yyknown = yyrecalled && yyfind_expected(&yye->yyexpectation, yypaths);
    if (yypaths->yyat)
        YYFREE(yypaths->yyat);
    if (!yyknown)
        return 0;
    yye->yytoken = yycode == YYEMPTY_CODE ? YYEMPTY_SYMBOL : YYTRANSLATE(yycode);
    yye->yycharacter = 0;
#if !YYPARSER_METHOD && !YYPARSER_RAW_TOKENS
    if (yye->yytoken == YYUNDEFINED_SYMBOL && ' ' < yycode && yycode <= '~')
        yye->yycharacter = yycode;
#endif
    yychoose_groups(yye);
    yyfind_bracket(yye, yystackp->yystates, yyssp - yystackp->yystates);
    yye->yyline = yye->yycolumn = 0;
#if YYPARSER_LOCATIONS && !YYPARSER_PAIRED
#ifdef YYLOCATION_LINE
    yye->yyline = YY_CAST(long, YYLOCATION_LINE(yystackp->yylocations[yye->yyopener_depth]));
#endif
#ifdef YYLOCATION_COLUMN
    yye->yycolumn = YY_CAST(long, YYLOCATION_COLUMN(yystackp->yylocations[yye->yyopener_depth]));
#endif
#endif
    return 1;
}

/* ---- How to say it ---- */

/* What follows an item of a list, when so many are left. */
static void yysay_joint(struct yywording *yyw, int yyleft)
{
    if (yyleft > 0)
        yysay(yyw, yyleft > 1 ? ", " : YY_(" or "));
}

static int yyis_exception(const struct yyexplanation *yye, int yygroup, int yytoken)
{
    return yygroup_has(yygroup, yytoken) && yye->yyexpectation.yyof_token[yytoken] == YYUNEXPECTED;
}

static void yysay_group(struct yywording *yyw, const struct yyexplanation *yye, int yygroup)
{
    int yyleft = 0;
    int yytoken;
    yysay(yyw, yyphrase(YYGROUP_PHRASE(yygroup)));
    for (yytoken = 0; yytoken < YYNTOKENS; yytoken++)
        yyleft += yyis_exception(yye, yygroup, yytoken);
    if (yyleft == 0)
        return;
    yysay(yyw, YY_(" (but not "));
    for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
        if (yyis_exception(yye, yygroup, yytoken)) {
            yysay(yyw, yytoken_phrase(yytoken));
            yysay_joint(yyw, --yyleft);
        }
    }
    yysay(yyw, ")");
}

/* The groups come first. Last come the token that closes the bracket, and the end of the input. */
static void yysay_expected(struct yywording *yyw, const struct yyexplanation *yye)
{
    int yyleft = yye->yygroup_count + yycount_listed(yye);
    int yyi;
    if (yyleft > 0)
        yysay(yyw, YY_(", expected "));
    for (yyi = 0; yyi < yye->yygroup_count; yyi++) {
        yysay_group(yyw, yye, yye->yygroups[yyi]);
        yysay_joint(yyw, --yyleft);
    }
    for (yyi = 1; yyleft > 0; yyi++) {
        const int yytoken = yyi < YYNTOKENS ? yyi : yyi == YYNTOKENS ? yye->yycloser : 0;
        if (yyi != yye->yycloser && yye->yyexpectation.yyof_token[yytoken] == YYEXPECTED) {
            yysay(yyw, yyphrase(yyexpected_phrase_of[yytoken]));
            yysay_joint(yyw, --yyleft);
        }
    }
}

#if YYPARSER_PAIRED
/* A note is a string of its own, after the message. */
static void yysay_bracket(struct yywording *yyw, const struct yyexplanation *yye)
{
    yysay_char(yyw, '\0');
    yysay(yyw, YY_("this "));
    yysay(yyw, yytoken_phrase(yye->yyopener));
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

static void yysay_bracket(struct yywording *yyw, const struct yyexplanation *yye)
{
    yysay(yyw, YY_("; the "));
    yysay(yyw, yytoken_phrase(yye->yyopener));
    if (yye->yyline > 0) {
        yysay(yyw, yye->yycolumn > 0 ? YY_(" at ") : YY_(" on line "));
        yysay_number(yyw, yye->yyline);
    }
    if (yye->yyline > 0 && yye->yycolumn > 0) {
        yysay(yyw, ":");
        yysay_number(yyw, yye->yycolumn);
    }
    yysay(yyw, YY_(" is still open"));
}
#endif

static void yysay_unexpected(struct yywording *yyw, const struct yyexplanation *yye)
{
    yysay(yyw, yye->yytoken == YYEMPTY_SYMBOL ? YY_("syntax error") : YY_("unexpected "));
    if (yye->yycharacter != 0) {
        yysay_char(yyw, '\'');
        yysay_char(yyw, yye->yycharacter);
        yysay_char(yyw, '\'');
    } else if (yye->yytoken != YYEMPTY_SYMBOL) {
        yysay(yyw, yytoken_phrase(yye->yytoken));
    }
}

/* Writes the message, unless `yyto` is null, and returns its size with the NUL. */
static YYSIZE_T yyspell_explanation(char *yyto, const struct yyexplanation *yye)
{
    struct yywording yyw;
    yyw.yybytes = yyto;
    yyw.yysize = 0;
    if (yye->yyrepair)
        yysay(&yyw, yye->yyrepair);
    else
        yysay_unexpected(&yyw, yye);
    /* Where only one token can come, a repair has named it or has found it in the input. */
    if (!yye->yyrepair || yye->yygroup_count > 0 || yycount_listed(yye) > 1)
        yysay_expected(&yyw, yye);
    if (yye->yyopener != 0)
        yysay_bracket(&yyw, yye);
    yysay_char(&yyw, '\0');
    return yyw.yysize;
}
