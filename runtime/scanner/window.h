/* The current buffer is a window on its input: it slides, and grows to hold the longest token. */

static int yyl_read_input(char *yyl_into, int yyl_room YYL_AND_PARAM);

/* Ends a buffer's text. */
static void yyl_set_end(YY_BUFFER_STATE yyl_buffer, char *yyl_at)
{
    const size_t yyl_count = (size_t)(yyl_at - yyl_buffer->yy_ch_buf);

    yyl_at[0] = yyl_at[1] = YY_END_OF_BUFFER_CHAR;
    yyl_buffer->yyl_buf_end = yyl_at;
    yyl_buffer->yy_n_chars = yyl_count < INT_MAX ? (int)yyl_count : INT_MAX;
}

/* Points the scanner's state at the current buffer, whose text is new or has moved. */
static void yyl_aim(char *yyl_token_start, char *yyl_cursor YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;

    YY_G(yyl_token) = yyl_token_start;
#if !YYS_ARRAY
    yytext = yyl_token_start;
#endif
    YY_G(yy_c_buf_p) = yyl_cursor;
    YY_G(yy_n_chars) = yyl_buffer->yy_n_chars;
    YY_G(yyl_wide_end) = YY_G(yy_n_chars) < YYL_VECTOR_SIZE
                             ? yyl_buffer->yy_ch_buf
                             : yyl_buffer->yyl_buf_end - (YYL_VECTOR_SIZE - 1);
}

/* Moves the token and the unread text, within the buffer or into its new storage. */
static void yyl_slide(char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;
    const size_t yyl_kept = (size_t)(YY_CURRENT_BUFFER->yyl_buf_end - YY_G(yyl_token));
    const size_t yyl_scanned = (size_t)(YY_G(yy_c_buf_p) - YY_G(yyl_token));

    if (yyl_to != YY_G(yyl_token))
        memmove(yyl_to, YY_G(yyl_token), yyl_kept);
    yyl_set_end(YY_CURRENT_BUFFER, yyl_to + yyl_kept);
    yyl_aim(yyl_to, yyl_to + yyl_scanned YYL_AND_ARG);
}

/* Gives the buffer twice the room that its text needs, and some more. The token then starts it.
 * The user's memory is left behind. */
static void yyl_enlarge(size_t yyl_extra YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;
    const size_t yyl_kept = (size_t)(yyl_buffer->yyl_buf_end - YY_G(yyl_token));
    const size_t yyl_scanned = (size_t)(YY_G(yy_c_buf_p) - YY_G(yyl_token));
    const size_t yyl_size = yyl_kept < INT_MAX / 2 ? 2 * yyl_kept + yyl_extra : INT_MAX;
    char *yyl_storage;

    if (yyl_kept >= INT_MAX)
        YY_FATAL_ERROR("token too large, exceeds INT_MAX");
    if (yyl_buffer->yy_is_our_buffer) {
        yyl_slide(yyl_buffer->yy_ch_buf YYL_AND_ARG);
        yyl_storage = (char *)yyrealloc(yyl_buffer->yy_ch_buf, yyl_size + 2 YYL_AND_ARG);
    } else {
        yyl_storage = (char *)yyalloc(yyl_size + 2 YYL_AND_ARG);
        if (yyl_storage)
            memcpy(yyl_storage, YY_G(yyl_token), yyl_kept);
    }
    if (!yyl_storage)
        YY_FATAL_ERROR("out of dynamic memory in yy_get_next_buffer()");
    yyl_buffer->yy_ch_buf = yyl_storage;
    yyl_buffer->yy_buf_size = yyl_size;
    yyl_buffer->yy_is_our_buffer = 1;
    yyl_set_end(yyl_buffer, yyl_storage + yyl_kept);
    yyl_aim(yyl_storage, yyl_storage + yyl_scanned YYL_AND_ARG);
}

/* Makes a buffer read from a file. */
static void yyl_attach(YY_BUFFER_STATE yyl_buffer, FILE *yyl_file)
{
    const int yyl_errno = errno;

    yyl_buffer->yy_input_file = yyl_file;
    yyl_buffer->yyl_read_size = YY_READ_BUF_SIZE;
    yyl_buffer->yy_fill_buffer = 1;
    yyl_buffer->yy_buffer_status = YY_BUFFER_NEW;
#if YYS_ALWAYS_INTERACTIVE
    yyl_buffer->yy_is_interactive = 1;
#elif YYS_NEVER_INTERACTIVE
    yyl_buffer->yy_is_interactive = 0;
#else
#if defined YY_ALWAYS_INTERACTIVE
    yyl_buffer->yy_is_interactive = 1;
#elif defined YY_NEVER_INTERACTIVE
    yyl_buffer->yy_is_interactive = 0;
#else
    yyl_buffer->yy_is_interactive = yyl_file && isatty(fileno(yyl_file)) > 0;
#endif
#endif
    errno = yyl_errno;
}

/* Reads more text, and tells whether there was any. The token then starts the buffer, so each
 * token moves once at most, however little a read gives. The held character must be in place. */
static int yyl_refill(YYL_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;
    const size_t yyl_kept = (size_t)(yyl_buffer->yyl_buf_end - YY_G(yyl_token));
    size_t yyl_room;
    int yyl_count;

    if (!yyl_buffer->yy_fill_buffer || yyl_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (yyl_buffer->yy_buffer_status == YY_BUFFER_NEW && yyl_buffer->yy_input_file != yyin)
        yyl_attach(yyl_buffer, yyin);

#ifdef YYL_LONG_READ_SIZE
    /* A long file is read in larger pieces. A pipe is not, since a read waits until it is full. */
    if (yyl_buffer->yyl_read_size < YYL_LONG_READ_SIZE &&
        yyl_buffer->yy_n_chars >= YY_READ_BUF_SIZE &&
        yyl_buffer->yy_buffer_status == YY_BUFFER_NORMAL && yyin &&
        ftell(yyin) >= YYL_LONG_READ_SIZE) {
        yyl_enlarge((size_t)2 * YYL_LONG_READ_SIZE YYL_AND_ARG);
        yyl_buffer->yyl_read_size = YYL_LONG_READ_SIZE;
    }
#endif
    if (!yyl_buffer->yy_is_our_buffer || yyl_kept == yyl_buffer->yy_buf_size)
        yyl_enlarge(2 YYL_AND_ARG);
    yyl_slide(yyl_buffer->yy_ch_buf YYL_AND_ARG);
    yyl_room = yyl_buffer->yy_buf_size - yyl_kept;
    if (yyl_room > yyl_buffer->yyl_read_size)
        yyl_room = yyl_buffer->yyl_read_size;

    yyl_count = yyl_read_input(yyl_buffer->yyl_buf_end, (int)yyl_room YYL_AND_ARG);
    yyl_buffer->yy_buffer_status = yyl_count > 0 ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    yyl_set_end(yyl_buffer, yyl_buffer->yyl_buf_end + (yyl_count > 0 ? yyl_count : 0));
    yyl_aim(YY_G(yyl_token), YY_G(yy_c_buf_p) YYL_AND_ARG);
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    return yyl_count > 0;
}
