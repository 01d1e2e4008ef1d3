/* From a match to the token that an action sees. */

/* Ends yytext at a byte that has been scanned, in such a way that the byte can come back. */
static YYL_INLINE void yyl_cover(char *yyl_at YYL_AND_PARAM)
{
    YYL_GUTS;

    YYL_G(yyl_covered) = yyl_at;
    YYL_G(yyl_covered_char) = *yyl_at;
    *yyl_at = '\0';
}

static YYL_INLINE int yyl_token_is_covered(YYL_PARAM)
{
    YYL_GUTS;
    return YYL_G(yyl_covered) && YYL_G(yyl_covered) >= YYL_G(yyl_token);
}

static YYL_INLINE void yyl_uncover(YYL_PARAM)
{
    YYL_GUTS;

    if (yyl_token_is_covered(YYL_ARG))
        *YYL_G(yyl_covered) = YYL_G(yyl_covered_char);
    YYL_G(yyl_covered) = NULL;
}

#if YYL_WITH_YYMORE
#define YY_MORE_ADJ YY_G(yy_more_len)

/* Carries the token over to the match at yyl_from, from where the action has left yytext. */
static void yyl_keep_token(const char *yyl_from YYL_AND_PARAM)
{
    YYL_GUTS;

    yyl_uncover(YYL_ARG);
#if YYL_WITH_ARRAY
    YY_G(yy_more_offset) = yyleng;
#else
    if (yytext != YYL_G(yyl_token) &&
        YYL_IS_WITHIN(yytext, YY_CURRENT_BUFFER->yy_ch_buf, yyl_from)) {
        yyl_shift_start(yytext YYL_AND_ARG);
        YYL_G(yyl_token) = yytext;
    }
#endif
    if ((size_t)(yyl_from - YYL_G(yyl_token)) > INT_MAX)
        YYL_FAIL(YYL_TOO_LARGE, "token too large, exceeds INT_MAX");
    YY_G(yy_more_len) = (int)(yyl_from - YYL_G(yyl_token));
    YY_G(yy_more_flag) = 0;
}

/* Starts a token at yyl_from, or goes on with the last one if its action called yymore. */
static YYL_INLINE void yyl_open_token(char *yyl_from YYL_AND_PARAM)
{
    YYL_GUTS;

    if (YY_G(yy_more_flag)) {
        yyl_keep_token(yyl_from YYL_AND_ARG);
        return;
    }
    YYL_G(yyl_token) = yyl_from;
    YY_G(yy_more_len) = 0;
#if YYL_WITH_ARRAY
    YY_G(yy_more_offset) = 0;
#endif
}
#else
#define YY_MORE_ADJ 0
#endif

/* Where in yytext the text that the rule matched starts. */
#if YYL_WITH_YYMORE && YYL_WITH_ARRAY
#define YYL_MATCH_INDEX YY_G(yy_more_offset)
#else
#define YYL_MATCH_INDEX YY_MORE_ADJ
#endif

/* Ends the token, and with it yytext, before the character yyl_next. */
static YYL_INLINE void yyl_hold(char *yyl_to, size_t yyl_next YYL_AND_PARAM)
{
    YYL_GUTS;

    *yyl_to = '\0';
    YY_G(yy_hold_char) = (char)yyl_next;
    YY_G(yy_c_buf_p) = yyl_to;
}

/* Sets yytext and yyleng for a match. */
static YYL_INLINE void yyl_set_text(char *yyl_from, const char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;
    const size_t yyl_length = (size_t)(yyl_to - yyl_from);

#if !YYL_WITH_YYMORE
    YYL_G(yyl_token) = yyl_from;
#endif
#if YYL_WITH_ARRAY
    if ((size_t)YYL_MATCH_INDEX + yyl_length >= (size_t)(YYLMAX)) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
        return;
    }
    memcpy(yytext + YYL_MATCH_INDEX, yyl_from, yyl_length + 1);
#else
    yytext = yyl_from - YY_MORE_ADJ;
#endif
    yyleng = (yyl_leng_type)((size_t)YYL_MATCH_INDEX + yyl_length);
}

/* Makes the token of a match, which yyl_next follows. */
static YYL_INLINE void yyl_take(char *yyl_from, char *yyl_to, size_t yyl_next,
                                int yyl_newlines YYL_AND_PARAM)
{
    YYL_GUTS;

#if YYL_WITH_YYMORE
    if (YY_MORE_ADJ == 0)
        yyl_mark_start(YYL_ARG);
#else
    yyl_mark_start(YYL_ARG);
#endif
    yyl_advance(yyl_from, yyl_to, yyl_newlines YYL_AND_ARG);
    yyl_hold(yyl_to, yyl_next YYL_AND_ARG);
    yyl_set_text(yyl_from, yyl_to YYL_AND_ARG);
#if YYL_WITH_LOCATIONS
    yyl_locate(YYL_ARG);
#endif
}

/* Makes the token that <<EOF>> rules see. As in flex, yyleng counts the NUL that ends the input. */
static void yyl_take_end(YYL_PARAM)
{
    YYL_GUTS;

#if YYL_WITH_YYMORE
    if (YY_CURRENT_BUFFER->yy_fill_buffer && YY_MORE_ADJ > 0)
        yyl_cover(YYL_G(yyl_token) YYL_AND_ARG);
#endif
    yyl_set_text(YY_G(yy_c_buf_p), YY_G(yy_c_buf_p) YYL_AND_ARG);
    yyleng++;
    yyl_mark_start(YYL_ARG);
#if YYL_WITH_LOCATIONS
    yyl_locate(YYL_ARG);
#endif
}

/* Makes scanning go on at yyl_from. What lies beyond, in the token or taken by input(), goes back.
 * The held character is in place afterwards. A start-of-line flag that the action has changed stays
 * as it is. */
static void yyl_give_back(char *yyl_from YYL_AND_PARAM)
{
    YYL_GUTS;
    char *yyl_to = YY_G(yy_c_buf_p);

    *yyl_to = (char)YY_G(yy_hold_char);
    yyl_uncover(YYL_ARG);
    if (yyl_from > yyl_to) {
        yyl_advance(yyl_to, yyl_from, YYL_SOME_NEWLINES YYL_AND_ARG);
    } else if (yyl_from < yyl_to) {
#if YYL_WITH_LINE_START
        if (YY_AT_BOL() == (yyl_to[-1] == '\n'))
            YY_AT_BOL() =
                yyl_from > YYL_G(yyl_token) ? yyl_from[-1] == '\n' : YYL_G(yyl_token_at_bol);
#endif
        yyl_retreat(yyl_from, yyl_to YYL_AND_ARG);
#if YYL_WITH_DETOURS
        yyl_forget_failures(yyl_from, yyl_to YYL_AND_ARG);
#endif
    }
    YY_G(yy_c_buf_p) = yyl_from;
    YY_G(yy_hold_char) = *yyl_from;
}
