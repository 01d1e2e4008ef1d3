/* How an action changes what is scanned next: yyless, unput and input. */

#if YYS_UNICODE && YYS_LOCATIONS
/* Of a character that comes or goes a byte at a time, only the first byte moves the column. */
#define YYL_WIDTH(byte) !YYL_IS_CONTINUATION(byte)
#else
#define YYL_WIDTH(byte) 1
#endif

#if YYS_REENTRANT
YYL_UNUSED static void yyl_less(int yyl_length, struct yyguts_t *yyg)
{
    yyscan_t yyscanner = (yyscan_t)yyg;
#else
YYL_UNUSED static void yyl_less(int yyl_length)
{
#endif
    const long yyl_most = (long)(YY_CURRENT_BUFFER->yyl_buf_end - YY_G(yyl_token));
    long yyl_kept = (long)YY_MORE_ADJ + (yyl_length - YYL_MATCH_INDEX);
    char *yyl_to;

    yyl_kept = yyl_kept < 0 ? 0 : yyl_kept < yyl_most ? yyl_kept : yyl_most;
    yyl_to = YY_G(yyl_token) + yyl_kept;
    yyl_give_back(yyl_to YYL_AND_ARG);
    yyl_hold(yyl_to, (unsigned char)*yyl_to YYL_AND_ARG);
#if YYS_ARRAY
    yytext[yyl_length] = '\0';
#else
    yytext = YY_G(yyl_token);
#endif
    yyleng = yyl_length;
#if YYS_LOCATIONS
    yyl_locate(YYL_ARG);
#endif
}

#if YYS_UNPUT
#ifndef YY_NO_UNPUT
/* The character takes the place of the last one scanned, and so spoils a yytext that points there.
 * At the start of the buffer, the unread text first moves to its far end. */
/* NOLINTNEXTLINE(readability-non-const-parameter): users declare it with this signature */
YYL_UNUSED static void yyunput(int yyl_char, char *yyl_text YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = yyl_need_buffer(YYL_ARG);
    char *yyl_at;

    (void)yyl_text;
    *YY_G(yy_c_buf_p) = (char)YY_G(yy_hold_char);
    if (YY_G(yy_c_buf_p) == yyl_buffer->yy_ch_buf) {
        const size_t yyl_unread = (size_t)(yyl_buffer->yyl_buf_end - yyl_buffer->yy_ch_buf);

        if (yyl_unread >= yyl_buffer->yy_buf_size / 2)
            yyl_enlarge(2 YYL_AND_ARG);
        yyl_slide(yyl_buffer->yy_ch_buf + (yyl_buffer->yy_buf_size - yyl_unread) YYL_AND_ARG);
    }
    yyl_at = --YY_G(yy_c_buf_p);
    YY_G(yy_hold_char) = *yyl_at = (char)yyl_char;
    if (YY_G(yyl_token) > yyl_at)
        YY_G(yyl_token) = yyl_at;
    yyl_retreat(yyl_at, yyl_at + YYL_WIDTH(yyl_char) YYL_AND_ARG);
}
#endif

#endif
#if YYS_INPUT
#ifndef YY_NO_INPUT
/* Refills the buffer for input(), and tells whether any input is left. yytext stays whole. */
static int yyl_await_input(YYL_PARAM)
{
    YYL_GUTS;

    while (yyl_need_buffer(YYL_ARG)->yyl_buf_end == YY_G(yy_c_buf_p)) {
#if !YYS_REJECT
        /* What input() has consumed is dropped, so that it cannot fill the memory. */
        const size_t yyl_kept = (size_t)(YY_G(yy_c_buf_p) - YY_G(yyl_token));

        if (YY_CURRENT_BUFFER->yy_fill_buffer && yyl_kept > (size_t)yyleng + (YY_READ_BUF_SIZE)) {
            YY_G(yy_c_buf_p) = YY_G(yyl_token) + yyleng + 1;
            yyl_set_end(YY_CURRENT_BUFFER, YY_G(yy_c_buf_p));
        }
#endif
        if (!yyl_refill(YYL_ARG) && yyl_input_ends(YYL_ARG))
            return 0;
    }
    return 1;
}

#ifdef __cplusplus
YYL_UNUSED static int yyinput(YYL_PARAM)
#else
YYL_UNUSED static int input(YYL_PARAM)
#endif
{
    YYL_GUTS;
    char *yyl_at;
    unsigned char yyl_char;

    if ((YY_G(yy_hold_char) == '\0' || !YY_CURRENT_BUFFER) && !yyl_await_input(YYL_ARG))
        return 0;
    yyl_at = YY_G(yy_c_buf_p)++;
    yyl_char = (unsigned char)(*yyl_at = (char)YY_G(yy_hold_char));
    yyl_advance(yyl_at, yyl_at + YYL_WIDTH(yyl_char), yyl_char == '\n' YYL_AND_ARG);
    *yyl_at = '\0';
    YY_G(yy_hold_char) = yyl_at[1];
    return yyl_char;
}
#endif
#endif
