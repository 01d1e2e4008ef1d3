/* How an action changes what is scanned next: yyless, unput and input. */

#if YYS_UNICODE && YYS_LOCATIONS
/* Of a character that comes or goes a byte at a time, only the first byte moves the column. */
#define YY_WIDTH(byte) !YY_IS_CONTINUATION(byte)
#else
#define YY_WIDTH(byte) 1
#endif

#if YYS_REENTRANT
YY_UNUSED static void yy_less(int yy_length, struct yyguts_t *yyg)
{
    yyscan_t yyscanner = (yyscan_t)yyg;
#else
YY_UNUSED static void yy_less(int yy_length)
{
#endif
    const long yy_most = (long)(YY_CURRENT_BUFFER->yy_buf_end - YY_G(yy_token));
    long yy_kept = (long)YY_MORE_ADJ + (yy_length - YY_MATCH_INDEX);
    char *yy_to;

    yy_kept = yy_kept < 0 ? 0 : yy_kept < yy_most ? yy_kept : yy_most;
    yy_to = YY_G(yy_token) + yy_kept;
    yy_give_back(yy_to YY_AND_ARG);
    yy_hold(yy_to, (unsigned char)*yy_to YY_AND_ARG);
#if YYS_ARRAY
    yytext[yy_length] = '\0';
#else
    yytext = YY_G(yy_token);
#endif
    yyleng = yy_length;
#if YYS_LOCATIONS
    yy_locate(YY_ARG);
#endif
}

#if YYS_UNPUT
#ifndef YY_NO_UNPUT
/* The character takes the place of the last one scanned, and so spoils a yytext that points there.
 * At the start of the buffer, the unread text first moves to its far end. */
/* NOLINTNEXTLINE(readability-non-const-parameter): users declare it with this signature */
YY_UNUSED static void yyunput(int yy_char, char *yy_text YY_AND_PARAM)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = yy_need_buffer(YY_ARG);
    char *yy_at;

    (void)yy_text;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    if (YY_G(yy_c_buf_p) == yy_buffer->yy_ch_buf) {
        const size_t yy_unread = (size_t)(yy_buffer->yy_buf_end - yy_buffer->yy_ch_buf);

        if (yy_unread >= yy_buffer->yy_buf_size / 2)
            yy_enlarge(2 YY_AND_ARG);
        yy_slide(yy_buffer->yy_ch_buf + (yy_buffer->yy_buf_size - yy_unread) YY_AND_ARG);
    }
    yy_at = --YY_G(yy_c_buf_p);
    *yy_at = YY_G(yy_hold_char) = (char)yy_char;
    if (YY_G(yy_token) > yy_at)
        YY_G(yy_token) = yy_at;
    yy_retreat(yy_at, yy_at + YY_WIDTH(yy_char) YY_AND_ARG);
}
#endif

#endif
#if YYS_INPUT
#ifndef YY_NO_INPUT
/* Refills the buffer for input(), and tells whether any input is left. yytext stays whole. */
static int yy_await_input(YY_PARAM)
{
    YY_GUTS;

    while (yy_need_buffer(YY_ARG)->yy_buf_end == YY_G(yy_c_buf_p)) {
#if !YYS_REJECT
        /* What input() has consumed is dropped, so that it cannot fill the memory. */
        const size_t yy_kept = (size_t)(YY_G(yy_c_buf_p) - YY_G(yy_token));

        if (YY_CURRENT_BUFFER->yy_fill_buffer && yy_kept > (size_t)yyleng + (YY_READ_BUF_SIZE)) {
            YY_G(yy_c_buf_p) = YY_G(yy_token) + yyleng + 1;
            yy_set_end(YY_CURRENT_BUFFER, YY_G(yy_c_buf_p));
        }
#endif
        if (!yy_refill(YY_ARG) && yy_input_ends(YY_ARG))
            return 0;
    }
    return 1;
}

#ifdef __cplusplus
YY_UNUSED static int yyinput(YY_PARAM)
#else
YY_UNUSED static int input(YY_PARAM)
#endif
{
    YY_GUTS;
    char *yy_at;
    unsigned char yy_char;

    if ((YY_G(yy_hold_char) == '\0' || !YY_CURRENT_BUFFER) && !yy_await_input(YY_ARG))
        return 0;
    yy_at = YY_G(yy_c_buf_p)++;
    yy_char = (unsigned char)(*yy_at = YY_G(yy_hold_char));
    yy_advance(yy_at, yy_at + YY_WIDTH(yy_char), yy_char == '\n' YY_AND_ARG);
    *yy_at = '\0';
    YY_G(yy_hold_char) = yy_at[1];
    return yy_char;
}
#endif
#endif
