/* The current buffer is a window on its input: it slides, and grows to hold the longest token. */

static int yy_read_input(char *yy_into, int yy_room YY_AND_PARAM);

/* Ends a buffer's text. */
static void yy_set_end(YY_BUFFER_STATE yy_buffer, char *yy_at)
{
    const size_t yy_count = (size_t)(yy_at - yy_buffer->yy_ch_buf);

    yy_at[0] = yy_at[1] = YY_END_OF_BUFFER_CHAR;
    yy_buffer->yy_buf_end = yy_at;
    yy_buffer->yy_n_chars = yy_count < INT_MAX ? (int)yy_count : INT_MAX;
}

/* Points the scanner's state at the current buffer, whose text is new or has moved. */
static void yy_aim(char *yy_token_start, char *yy_cursor YY_AND_PARAM)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER;

    YY_G(yy_token) = yy_token_start;
#if !YYS_ARRAY
    yytext = yy_token_start;
#endif
    YY_G(yy_c_buf_p) = yy_cursor;
    YY_G(yy_n_chars) = yy_buffer->yy_n_chars;
    YY_G(yy_wide_end) = YY_G(yy_n_chars) < YY_VECTOR_SIZE
                            ? yy_buffer->yy_ch_buf
                            : yy_buffer->yy_buf_end - (YY_VECTOR_SIZE - 1);
}

/* Moves the token and the unread text, within the buffer or into its new storage. */
static void yy_slide(char *yy_to YY_AND_PARAM)
{
    YY_GUTS;
    const size_t yy_kept = (size_t)(YY_CURRENT_BUFFER->yy_buf_end - YY_G(yy_token));
    const size_t yy_scanned = (size_t)(YY_G(yy_c_buf_p) - YY_G(yy_token));

    if (yy_to != YY_G(yy_token))
        memmove(yy_to, YY_G(yy_token), yy_kept);
    yy_set_end(YY_CURRENT_BUFFER, yy_to + yy_kept);
    yy_aim(yy_to, yy_to + yy_scanned YY_AND_ARG);
}

/* Gives the buffer twice the room that its text needs, and some more. The token then starts it.
 * The user's memory is left behind. */
static void yy_enlarge(size_t yy_extra YY_AND_PARAM)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER;
    const size_t yy_kept = (size_t)(yy_buffer->yy_buf_end - YY_G(yy_token));
    const size_t yy_scanned = (size_t)(YY_G(yy_c_buf_p) - YY_G(yy_token));
    const size_t yy_size = yy_kept < INT_MAX / 2 ? 2 * yy_kept + yy_extra : INT_MAX;
    char *yy_storage;

    if (yy_kept >= INT_MAX)
        YY_FATAL_ERROR("token too large, exceeds INT_MAX");
    if (yy_buffer->yy_is_our_buffer) {
        yy_slide(yy_buffer->yy_ch_buf YY_AND_ARG);
        yy_storage = (char *)yyrealloc(yy_buffer->yy_ch_buf, yy_size + 2 YY_AND_ARG);
    } else {
        yy_storage = (char *)yyalloc(yy_size + 2 YY_AND_ARG);
        if (yy_storage)
            memcpy(yy_storage, YY_G(yy_token), yy_kept);
    }
    if (!yy_storage)
        YY_FATAL_ERROR("out of dynamic memory in yy_get_next_buffer()");
    yy_buffer->yy_ch_buf = yy_storage;
    yy_buffer->yy_buf_size = yy_size;
    yy_buffer->yy_is_our_buffer = 1;
    yy_set_end(yy_buffer, yy_storage + yy_kept);
    yy_aim(yy_storage, yy_storage + yy_scanned YY_AND_ARG);
}

/* Makes a buffer read from a file. */
static void yy_attach(YY_BUFFER_STATE yy_buffer, FILE *yy_file)
{
    const int yy_errno = errno;

    yy_buffer->yy_input_file = yy_file;
    yy_buffer->yy_read_size = YY_READ_BUF_SIZE;
    yy_buffer->yy_fill_buffer = 1;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
#if YYS_ALWAYS_INTERACTIVE
    yy_buffer->yy_is_interactive = 1;
#elif YYS_NEVER_INTERACTIVE
    yy_buffer->yy_is_interactive = 0;
#else
#if defined YY_ALWAYS_INTERACTIVE
    yy_buffer->yy_is_interactive = 1;
#elif defined YY_NEVER_INTERACTIVE
    yy_buffer->yy_is_interactive = 0;
#else
    yy_buffer->yy_is_interactive = yy_file && isatty(fileno(yy_file)) > 0;
#endif
#endif
    errno = yy_errno;
}

/* Reads more text, and tells whether there was any. The token then starts the buffer, so each
 * token moves once at most, however little a read gives. The held character must be in place. */
static int yy_refill(YY_PARAM)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER;
    const size_t yy_kept = (size_t)(yy_buffer->yy_buf_end - YY_G(yy_token));
    size_t yy_room;
    int yy_count;

    if (!yy_buffer->yy_fill_buffer || yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (yy_buffer->yy_buffer_status == YY_BUFFER_NEW && yy_buffer->yy_input_file != yyin)
        yy_attach(yy_buffer, yyin);

#ifdef YY_LONG_READ_SIZE
    /* A long file is read in larger pieces. A pipe is not, since a read waits until it is full. */
    if (yy_buffer->yy_read_size < YY_LONG_READ_SIZE && yy_buffer->yy_n_chars >= YY_READ_BUF_SIZE &&
        yy_buffer->yy_buffer_status == YY_BUFFER_NORMAL && yyin && ftell(yyin) >= YY_LONG_READ_SIZE) {
        yy_enlarge((size_t)2 * YY_LONG_READ_SIZE YY_AND_ARG);
        yy_buffer->yy_read_size = YY_LONG_READ_SIZE;
    }
#endif
    if (!yy_buffer->yy_is_our_buffer || yy_kept == yy_buffer->yy_buf_size)
        yy_enlarge(2 YY_AND_ARG);
    yy_slide(yy_buffer->yy_ch_buf YY_AND_ARG);
    yy_room = yy_buffer->yy_buf_size - yy_kept;
    if (yy_room > yy_buffer->yy_read_size)
        yy_room = yy_buffer->yy_read_size;

    yy_count = yy_read_input(yy_buffer->yy_buf_end, (int)yy_room YY_AND_ARG);
    yy_buffer->yy_buffer_status = yy_count > 0 ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    yy_set_end(yy_buffer, yy_buffer->yy_buf_end + (yy_count > 0 ? yy_count : 0));
    yy_aim(YY_G(yy_token), YY_G(yy_c_buf_p) YY_AND_ARG);
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    return yy_count > 0;
}
