/* From a match to the token that an action sees. */

#if YYS_YYMORE
#define YY_MORE_ADJ YY_G(yy_more_len)

/* Starts a token at yyl_from, or goes on with the last one if its action called yymore. */
static YYL_INLINE void yyl_open_token(char *yyl_from YYL_AND_PARAM)
{
    YYL_GUTS;

#if YYS_ARRAY
    YY_G(yy_more_offset) = YY_G(yy_more_flag) ? yyleng : 0;
#endif
    if (!YY_G(yy_more_flag))
        YY_G(yyl_token) = yyl_from;
    YY_G(yy_more_len) = (size_t)(yyl_from - YY_G(yyl_token));
    YY_G(yy_more_flag) = 0;
}
#else
#define YY_MORE_ADJ 0
#endif

/* Where the text that the rule matched starts: in the buffer, and as an index of yytext. */
#define YYL_MATCH_START (YY_G(yyl_token) + YY_MORE_ADJ)
#if YYS_YYMORE && YYS_ARRAY
#define YYL_MATCH_INDEX YY_G(yy_more_offset)
#else
#define YYL_MATCH_INDEX ((int)YY_MORE_ADJ)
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
static YYL_INLINE void yyl_show(char *yyl_from, const char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;
    const size_t yyl_length = (size_t)(yyl_to - yyl_from);

#if !YYS_YYMORE
    YY_G(yyl_token) = yyl_from;
#endif
#if YYS_ARRAY
    if ((size_t)YYL_MATCH_INDEX + yyl_length >= (size_t)(YYLMAX)) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
        return;
    }
    memcpy(yytext + YYL_MATCH_INDEX, yyl_from, yyl_length + 1);
#else
    yytext = yyl_from - YY_MORE_ADJ;
#endif
    yyleng = YYL_MATCH_INDEX + (int)yyl_length;
}

/* Makes the token of a match, which yyl_next follows. */
static YYL_INLINE void yyl_take(char *yyl_from, char *yyl_to, size_t yyl_next,
                                int yyl_newlines YYL_AND_PARAM)
{
    YYL_GUTS;

#if YYS_YYMORE
    if (YY_MORE_ADJ == 0)
        yyl_mark_start(YYL_ARG);
#else
    yyl_mark_start(YYL_ARG);
#endif
    yyl_advance(yyl_from, yyl_to, yyl_newlines YYL_AND_ARG);
    yyl_hold(yyl_to, yyl_next YYL_AND_ARG);
    yyl_show(yyl_from, yyl_to YYL_AND_ARG);
#if YYS_LOCATIONS
    yyl_locate(YYL_ARG);
#endif
}

/* Makes the token that <<EOF>> rules see. As in flex, yyleng counts the NUL that ends the input. */
static void yyl_take_end(YYL_PARAM)
{
    YYL_GUTS;

#if YYS_YYMORE
    if (YY_CURRENT_BUFFER->yy_fill_buffer)
        *YY_G(yyl_token) = '\0';
#endif
    yyl_show(YY_G(yy_c_buf_p), YY_G(yy_c_buf_p) YYL_AND_ARG);
    yyleng++;
    yyl_mark_start(YYL_ARG);
#if YYS_LOCATIONS
    yyl_locate(YYL_ARG);
#endif
}

/* Gives the end of the token back to the input, from yyl_from on. The held character is in place
 * afterwards. A start-of-line flag that the action has changed stays as it is. */
YYL_UNUSED static void yyl_give_back(char *yyl_from YYL_AND_PARAM)
{
    YYL_GUTS;
    char *yyl_to = YY_G(yy_c_buf_p);

    *yyl_to = (char)YY_G(yy_hold_char);
    if (yyl_from < yyl_to) {
#if YYS_LINE_START
        if (YY_AT_BOL() == (yyl_to[-1] == '\n'))
            YY_AT_BOL() =
                yyl_from > YY_G(yyl_token) ? yyl_from[-1] == '\n' : YY_G(yyl_token_at_bol);
#endif
        yyl_retreat(yyl_from, yyl_to YYL_AND_ARG);
    }
    YY_G(yy_c_buf_p) = yyl_from;
    YY_G(yy_hold_char) = *yyl_from;
}
