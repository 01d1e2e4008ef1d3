/* How an action changes what is scanned next: yyless, unput and input.
 *
 * The buffer is a tape, and yy_c_buf_p the place on it. input moves on, unput moves back and
 * writes, and yyless goes to a place that it counts from the start of the token. */

#if YYL_WITH_UNICODE && YYL_WITH_LOCATIONS
/* Of a character that comes or goes a byte at a time, only the first byte moves the column. */
#define YYL_WIDTH(byte) !YYL_IS_CONTINUATION(byte)
#else
#define YYL_WIDTH(byte) 1
#endif

#if YYL_WITH_ARRAY
/* Makes the array and the tape agree about the text that yyless moves over. They need not, since
 * what input() took is on the tape but not in a text that yymore has kept. */
static void yyl_trim_array(int yyl_length, char *yyl_end YYL_AND_PARAM)
{
    YYL_GUTS;

    *YY_G(yy_c_buf_p) = (char)YY_G(yy_hold_char);
    yyl_uncover(YYL_ARG);
#if YYL_WITH_YYMORE
    if (yyl_length < YY_G(yy_more_offset)) {
        if (YY_G(yy_more_len) > YY_G(yy_more_offset))
            memcpy(yyl_end, yytext + yyl_length, (size_t)(YY_G(yy_more_offset) - yyl_length));
        YY_G(yy_more_offset) = yyl_length;
        YY_G(yy_more_len) = (int)(yyl_end - YYL_G(yyl_token));
    }
#endif
    if (yyl_length >= YYLMAX) {
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");
        return;
    }
    if (yyl_length > yyleng && yyl_length - yyleng <= yyl_end - YYL_G(yyl_token))
        memcpy(yytext + yyleng, yyl_end - (yyl_length - yyleng), (size_t)(yyl_length - yyleng));
    yytext[yyl_length] = '\0';
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
}

#endif
#if YYL_WITH_REENTRANT
static void yyl_less(long yyl_length, struct yyguts_t *yyg)
{
    yyscan_t yyscanner = (yyscan_t)yyg;
#else
static void yyl_less(long yyl_length YYL_AND_PARAM)
{
#endif
    const long yyl_most = (long)(YY_CURRENT_BUFFER->yyl_buf_end - YYL_G(yyl_token));
    long yyl_kept;
    char *yyl_to;

    yyl_length = yyl_length > 0 ? yyl_length : 0;
    yyl_kept = (yyl_length - YYL_MATCH_INDEX) + YY_MORE_ADJ;
    if (yyl_kept > yyl_most && yyl_length >= yyl_kept - yyl_most)
        yyl_length -= yyl_kept - yyl_most;
    yyl_to = YYL_G(yyl_token) + (yyl_kept < 0 ? 0 : yyl_kept < yyl_most ? yyl_kept : yyl_most);
#if YYL_WITH_ARRAY
    yyl_trim_array((int)yyl_length, yyl_to YYL_AND_ARG);
#else
    yytext = YYL_G(yyl_token);
#endif
    yyl_give_back(yyl_to YYL_AND_ARG);
    yyl_hold(yyl_to, (unsigned char)*yyl_to YYL_AND_ARG);
    yyleng = (yyl_leng_type)yyl_length;
#if YYL_WITH_LOCATIONS
    yyl_locate(YYL_ARG);
#endif
}

#if YYL_WITH_UNPUT
#ifndef YY_NO_UNPUT
/* The character takes the place of the last one scanned, and so spoils a yytext that points there.
 * At the start of the buffer, the unread text first moves to its far end. */
/* NOLINTNEXTLINE(readability-non-const-parameter): users declare it with this signature */
static void yyunput(int yyl_char, char *yyl_text YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = yyl_need_buffer(YYL_ARG);
    char *yyl_at, *yyl_end_of_text;

    (void)yyl_text;
    *YY_G(yy_c_buf_p) = (char)YY_G(yy_hold_char);
    if (YY_G(yy_c_buf_p) == yyl_buffer->yy_ch_buf) {
        const size_t yyl_unread = (size_t)(yyl_buffer->yyl_buf_end - yyl_buffer->yy_ch_buf);

        if (yyl_unread == yyl_buffer->yy_buf_size || !yyl_buffer->yy_is_our_buffer)
            yyl_enlarge(2, 0 YYL_AND_ARG);
        yyl_slide(yyl_buffer->yy_ch_buf + (yyl_buffer->yy_buf_size - yyl_unread) YYL_AND_ARG);
#if YYL_WITH_PARSER
        if (YY_G(yy_c_buf_p) == yyl_buffer->yy_ch_buf) /* a failure outside yylex returns */
            return;
#endif
    }
    yyl_at = --YY_G(yy_c_buf_p);
    yyl_end_of_text = yyl_token_is_covered(YYL_ARG) ? YYL_G(yyl_covered) : yyl_at;
    yyl_uncover(YYL_ARG);
    YY_G(yy_hold_char) = *yyl_at = (char)yyl_char;
    if (YYL_G(yyl_token) > yyl_at)
        YYL_G(yyl_token) = yyl_at;
    yyl_retreat(yyl_at, yyl_at + YYL_WIDTH(yyl_char) YYL_AND_ARG);
#if YYL_WITH_DETOURS
    yyl_forget_failures(yyl_at, yyl_at + 1 YYL_AND_ARG);
#endif
    if (yyl_end_of_text < yyl_at)
        yyl_cover(yyl_end_of_text YYL_AND_ARG);
}
#endif

#endif
#if YYL_WITH_INPUT
#ifndef YY_NO_INPUT
/* Refills the buffer for input(), and tells whether any input is left. yytext stays whole. */
static int yyl_await_input(YYL_PARAM)
{
    YYL_GUTS;

    while (yyl_need_buffer(YYL_ARG)->yyl_buf_end == YY_G(yy_c_buf_p)) {
#if !YYL_WITH_REJECT && !YYL_WITH_YYMORE && !YYL_WITH_YYLESS
        /* What input() has taken cannot come back, and is dropped lest it fill the memory. */
        const size_t yyl_kept = (size_t)(YY_G(yy_c_buf_p) - YYL_G(yyl_token));

        if (YY_CURRENT_BUFFER->yy_fill_buffer && yyl_kept > (size_t)yyleng + (YY_READ_BUF_SIZE)) {
            YY_G(yy_c_buf_p) = YYL_G(yyl_token) + yyleng + 1;
            yyl_set_end(YY_CURRENT_BUFFER, YY_G(yy_c_buf_p));
        }
#endif
        if (!yyl_refill(YYL_ARG) && yyl_input_ends(YYL_ARG))
            return 0;
    }
    return 1;
}

#ifdef __cplusplus
#define YYL_INPUT yyinput
#else
#define YYL_INPUT input
#endif
static int YYL_INPUT(YYL_PARAM)
{
    YYL_GUTS;
    char *yyl_at;
    unsigned char yyl_char;

    if ((YY_G(yy_hold_char) == '\0' || !YY_CURRENT_BUFFER) && !yyl_await_input(YYL_ARG))
        return 0;
    yyl_at = YY_G(yy_c_buf_p)++;
    yyl_char = (unsigned char)(*yyl_at = (char)YY_G(yy_hold_char));
    yyl_advance(yyl_at, yyl_at + YYL_WIDTH(yyl_char), yyl_char == '\n' YYL_AND_ARG);
#if !YYL_WITH_ARRAY
    if (!yyl_token_is_covered(YYL_ARG))
        yyl_cover(yyl_at YYL_AND_ARG);
#endif
    YY_G(yy_hold_char) = yyl_at[1];
    return yyl_char;
}
#endif
#endif
