/* From a match to the token that an action sees. */

#if YYS_YYMORE
#define YY_MORE_ADJ YY_G(yy_more_len)

/* Starts a token at yy_from, or goes on with the last one if its action called yymore. */
static YY_INLINE void yy_open_token(char *yy_from YY_AND_PARAM)
{
    YY_GUTS;

#if YYS_ARRAY
    YY_G(yy_more_offset) = YY_G(yy_more_flag) ? yyleng : 0;
#endif
    if (!YY_G(yy_more_flag))
        YY_G(yy_token) = yy_from;
    YY_G(yy_more_len) = (size_t)(yy_from - YY_G(yy_token));
    YY_G(yy_more_flag) = 0;
}
#else
#define YY_MORE_ADJ 0
#endif

/* Where the text that the rule matched starts: in the buffer, and as an index of yytext. */
#define YY_MATCH_START (YY_G(yy_token) + YY_MORE_ADJ)
#if YYS_YYMORE && YYS_ARRAY
#define YY_MATCH_INDEX YY_G(yy_more_offset)
#else
#define YY_MATCH_INDEX ((int)YY_MORE_ADJ)
#endif

/* Ends the token, and with it yytext, before the character yy_next. */
static YY_INLINE void yy_hold(char *yy_to, unsigned char yy_next YY_AND_PARAM)
{
    YY_GUTS;

    *yy_to = '\0';
    YY_G(yy_hold_char) = (char)yy_next;
    YY_G(yy_c_buf_p) = yy_to;
}

/* Sets yytext and yyleng for a match. */
static YY_INLINE void yy_show(char *yy_from, const char *yy_to YY_AND_PARAM)
{
    YY_GUTS;
    const size_t yy_length = (size_t)(yy_to - yy_from);

#if !YYS_YYMORE
    YY_G(yy_token) = yy_from;
#endif
#if YYS_ARRAY
    if ((size_t)YY_MATCH_INDEX + yy_length >= (size_t)(YYLMAX)) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
        return;
    }
    memcpy(yytext + YY_MATCH_INDEX, yy_from, yy_length + 1);
#else
    yytext = yy_from - YY_MORE_ADJ;
#endif
    yyleng = YY_MATCH_INDEX + (int)yy_length;
}

/* Makes the token of a match, which yy_next follows. */
static YY_INLINE void yy_take(char *yy_from, char *yy_to, unsigned char yy_next,
                              int yy_newlines YY_AND_PARAM)
{
    YY_GUTS;

#if YYS_YYMORE
    if (YY_MORE_ADJ == 0)
        yy_mark_start(YY_ARG);
#else
    yy_mark_start(YY_ARG);
#endif
    yy_advance(yy_from, yy_to, yy_newlines YY_AND_ARG);
    yy_hold(yy_to, yy_next YY_AND_ARG);
    yy_show(yy_from, yy_to YY_AND_ARG);
#if YYS_LOCATIONS
    yy_locate(YY_ARG);
#endif
}

/* Makes the token that <<EOF>> rules see. As in flex, yyleng counts the NUL that ends the input. */
static void yy_take_end(YY_PARAM)
{
    YY_GUTS;

#if YYS_YYMORE
    if (YY_CURRENT_BUFFER->yy_fill_buffer)
        *YY_G(yy_token) = '\0';
#endif
    yy_show(YY_G(yy_c_buf_p), YY_G(yy_c_buf_p) YY_AND_ARG);
    yyleng++;
    yy_mark_start(YY_ARG);
#if YYS_LOCATIONS
    yy_locate(YY_ARG);
#endif
}

/* Gives the end of the token back to the input, from yy_from on. The held character is in place
 * afterwards. A start-of-line flag that the action has changed stays as it is. */
YY_UNUSED static void yy_give_back(char *yy_from YY_AND_PARAM)
{
    YY_GUTS;
    char *yy_to = YY_G(yy_c_buf_p);

    *yy_to = YY_G(yy_hold_char);
    if (yy_from < yy_to) {
#if YYS_LINE_START
        if (YY_AT_BOL() == (yy_to[-1] == '\n'))
            YY_AT_BOL() = yy_from > YY_G(yy_token) ? yy_from[-1] == '\n' : YY_G(yy_token_at_bol);
#endif
        yy_retreat(yy_from, yy_to YY_AND_ARG);
    }
    YY_G(yy_c_buf_p) = yy_from;
    YY_G(yy_hold_char) = *yy_from;
}
