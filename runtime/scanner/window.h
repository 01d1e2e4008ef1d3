/* The current buffer is a window on its input: it slides, and grows to hold the longest token. */

#if YYL_WITH_CLASS
#define yyl_read_input(lexer) YY_G(yy_get_next_buffer)()
#else
static int yyl_read_input(YYL_PARAM);
#endif

/* Whether a pointer, which may be to any object or none, lies in a range or at its end. */
#define YYL_IS_WITHIN(pointer, from, to) \
    ((size_t)(pointer) >= (size_t)(from) && (size_t)(pointer) <= (size_t)(to))

/* Ends a buffer's text. */
static void yyl_set_end(YY_BUFFER_STATE yyl_buffer, char *yyl_at)
{
    const size_t yyl_count = (size_t)(yyl_at - yyl_buffer->yy_ch_buf);

    yyl_at[0] = yyl_at[1] = YY_END_OF_BUFFER_CHAR;
    yyl_buffer->yyl_buf_end = yyl_at;
    yyl_buffer->yyl_failures_end = yyl_buffer->yy_ch_buf;
    yyl_buffer->yy_n_chars = yyl_count < INT_MAX ? (int)yyl_count : INT_MAX;
}

/* Copies what matching needs to know about the end of the current buffer. */
static void yyl_note_end(YYL_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;

    YY_G(yy_n_chars) = (yyl_leng_type)yyl_buffer->yy_n_chars;
    YYL_G(yyl_vector_end) = yyl_buffer->yy_n_chars < YYL_VECTOR_SIZE
                                ? yyl_buffer->yy_ch_buf
                                : yyl_buffer->yyl_buf_end - (YYL_VECTOR_SIZE - 1);
}

/* The pointers into a text that is about to move, as distances from yyl_token. */
struct yyl_offsets {
    size_t yyl_cursor, yyl_end, yyl_text, yyl_cover;
};
#define YYL_ELSEWHERE ((size_t)-1)

static struct yyl_offsets yyl_save_pointers(YYL_PARAM)
{
    YYL_GUTS;
    const char *yyl_from = YYL_G(yyl_token), *yyl_to = YY_CURRENT_BUFFER->yyl_buf_end;
    struct yyl_offsets yyl_saved;

    yyl_saved.yyl_cursor = (size_t)(YY_G(yy_c_buf_p) - yyl_from);
    yyl_saved.yyl_end = (size_t)(yyl_to - yyl_from);
    yyl_saved.yyl_text = yyl_saved.yyl_cover = YYL_ELSEWHERE;
    if (YYL_IS_WITHIN(yytext_ptr, YY_CURRENT_BUFFER->yy_ch_buf, yyl_to))
        yyl_saved.yyl_text = yytext_ptr > yyl_from ? (size_t)(yytext_ptr - yyl_from) : 0;
    if (YYL_IS_WITHIN(YYL_G(yyl_covered), yyl_from, yyl_to))
        yyl_saved.yyl_cover = (size_t)(YYL_G(yyl_covered) - yyl_from);
    return yyl_saved;
}

static void yyl_restore_pointers(char *yyl_from, const struct yyl_offsets *yyl_saved YYL_AND_PARAM)
{
    YYL_GUTS;

    YYL_G(yyl_token) = yyl_from;
    YY_G(yy_c_buf_p) = yyl_from + yyl_saved->yyl_cursor;
    if (yyl_saved->yyl_text != YYL_ELSEWHERE)
        yytext_ptr = yyl_from + yyl_saved->yyl_text;
    YYL_G(yyl_covered) =
        yyl_saved->yyl_cover != YYL_ELSEWHERE ? yyl_from + yyl_saved->yyl_cover : NULL;
    yyl_set_end(YY_CURRENT_BUFFER, yyl_from + yyl_saved->yyl_end);
    yyl_note_end(YYL_ARG);
}

/* Moves the token and the unread text within the buffer. */
static void yyl_slide(char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;
    struct yyl_offsets yyl_saved;

    if (yyl_to == YYL_G(yyl_token))
        return;
    yyl_saved = yyl_save_pointers(YYL_ARG);
    memmove(yyl_to, YYL_G(yyl_token), yyl_saved.yyl_end);
    yyl_restore_pointers(yyl_to, &yyl_saved YYL_AND_ARG);
}

/* Gives a copy of the token and the unread text. The storage that it leaves stays valid: either
 * it is the user's, or it lasts as long as the buffer does. */
static char *yyl_copy_text(size_t yyl_length, size_t yyl_size YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;
    char *yyl_storage;

    if (yyl_buffer->yy_is_our_buffer &&
        yyl_buffer->yyl_outgrown_count == yyl_buffer->yyl_outgrown_max) {
        void *yyl_grown = yyl_grow_array(yyl_buffer->yyl_outgrown, &yyl_buffer->yyl_outgrown_max,
                                         sizeof(char *) YYL_AND_ARG);
        if (!yyl_grown)
            return NULL;
        yyl_buffer->yyl_outgrown = (char **)yyl_grown;
    }
    yyl_storage = (char *)yyalloc(yyl_size YYL_AND_SCANNER);
    if (!yyl_storage)
        return NULL;
    if (yyl_buffer->yy_is_our_buffer)
        yyl_buffer->yyl_outgrown[yyl_buffer->yyl_outgrown_count++] = yyl_buffer->yy_ch_buf;
    return (char *)memcpy(yyl_storage, YYL_G(yyl_token), yyl_length);
}

/* Gives the buffer twice the room that its text needs, and some more. The token then starts it.
 * The old storage may be freed only where flex would free it: when one token fills it. */
static void yyl_enlarge(size_t yyl_extra, int yyl_may_free YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;
    const struct yyl_offsets yyl_saved = yyl_save_pointers(YYL_ARG);
    const size_t yyl_kept = yyl_saved.yyl_end;
    const size_t yyl_size = yyl_kept < INT_MAX / 2 ? 2 * yyl_kept + yyl_extra : INT_MAX;
    char *yyl_storage;

    if (yyl_kept >= INT_MAX) {
        YYL_FAIL(YYL_TOO_LARGE, "token too large, exceeds INT_MAX");
        return;
    }
    if (yyl_may_free && yyl_buffer->yy_is_our_buffer)
        yyl_storage = (char *)yyrealloc(yyl_buffer->yy_ch_buf, yyl_size + 2 YYL_AND_SCANNER);
    else
        yyl_storage = yyl_copy_text(yyl_kept, yyl_size + 2 YYL_AND_ARG);
    if (!yyl_storage) {
        YYL_FAIL(YYL_NO_MEMORY, "out of dynamic memory in yy_get_next_buffer()");
        return;
    }
    yyl_buffer->yy_ch_buf = yyl_storage;
    yyl_buffer->yy_buf_size = yyl_size;
    yyl_buffer->yy_is_our_buffer = 1;
    yyl_restore_pointers(yyl_storage, &yyl_saved YYL_AND_ARG);
}

/* Makes a buffer read from a file. */
static void yyl_attach(YY_BUFFER_STATE yyl_buffer, yyl_stream yyl_file)
{
    const int yyl_errno = errno;

#if YYL_WITH_PARSER
    yyl_buffer->yyl_name = YYL_NO_NAME;
    yyl_buffer->yyl_source = NULL;
#endif
    yyl_buffer->yy_input_file = yyl_file;
    yyl_buffer->yyl_read_size = YY_READ_BUF_SIZE;
    yyl_buffer->yy_fill_buffer = 1;
    yyl_buffer->yy_buffer_status = YY_BUFFER_NEW;
#if YYL_WITH_ALWAYS_INTERACTIVE
    yyl_buffer->yy_is_interactive = 1;
#elif YYL_WITH_NEVER_INTERACTIVE || YYL_WITH_CLASS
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

#if YYL_WITH_CLASS
/* Forgets what has been learnt of the stream, and that it has ended. */
static void yyl_reopen_stream(YYL_PARAM)
{
    YYL_USE_STREAM(YYL_STREAM);
    YYL_G(yyl_bytes_read) = 0;
    YYL_G(yyl_reads_a_file) = false;
}

#endif
#ifdef YYL_LONG_READ_SIZE
/* A long file is read in larger pieces. A pipe is not, since a read waits until it is full. */
static void yyl_consider_long_reads(YYL_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;

    if (yyl_buffer->yyl_read_size >= YYL_LONG_READ_SIZE ||
        yyl_buffer->yy_n_chars < YY_READ_BUF_SIZE ||
        yyl_buffer->yy_buffer_status != YY_BUFFER_NORMAL)
        return;
#if YYL_WITH_CLASS
    if (YYL_G(yyl_bytes_read) < YYL_LONG_READ_SIZE)
#else
    if (!yyin || ftell(yyin) < YYL_LONG_READ_SIZE)
#endif
        return;
    if (yyl_buffer->yy_buf_size < (size_t)2 * YYL_LONG_READ_SIZE)
        yyl_enlarge((size_t)2 * YYL_LONG_READ_SIZE, 0 YYL_AND_ARG);
    yyl_buffer->yyl_read_size = YYL_LONG_READ_SIZE;
}

#endif
/* Reads more text, and tells whether there was any. The token then starts the buffer, so each
 * token moves once at most, however little a read gives. The held character must be in place. */
static int yyl_refill(YYL_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;
    int yyl_count;

    if (!yyl_buffer->yy_fill_buffer || yyl_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
    if (yyl_buffer->yy_buffer_status == YY_BUFFER_NEW && yyl_buffer->yy_input_file != YYL_STREAM)
        yyl_attach(yyl_buffer, YYL_STREAM);
#ifdef YYL_LONG_READ_SIZE
    yyl_consider_long_reads(YYL_ARG);
#endif
    if (!yyl_buffer->yy_is_our_buffer)
        yyl_enlarge(2, 0 YYL_AND_ARG);
    yyl_slide(yyl_buffer->yy_ch_buf YYL_AND_ARG);
    if (yyl_room_to_read(yyl_buffer) == 0)
        yyl_enlarge(2, 1 YYL_AND_ARG);

    yyl_count = yyl_read_input(YYL_ARG);
    yyl_buffer->yy_buffer_status = yyl_count > 0 ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    yyl_set_end(yyl_buffer, yyl_buffer->yyl_buf_end + (yyl_count > 0 ? yyl_count : 0));
    yyl_note_end(YYL_ARG);
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    return yyl_count > 0;
}
