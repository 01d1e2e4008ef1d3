/* Creating buffers, and choosing the one to scan. */

/* A buffer that holds a string, in storage with room for two NULs after it. */
static YY_BUFFER_STATE yy_wrap_storage(char *yy_storage, size_t yy_size,
                                       int yy_is_ours YY_AND_PARAM)
{
    YY_GUTS;
    YY_BUFFER_STATE yy_buffer = NULL;

    if (yy_storage)
        yy_buffer = (YY_BUFFER_STATE)yyalloc(sizeof *yy_buffer YY_AND_ARG);
    if (!yy_buffer) {
        if (yy_is_ours)
            yy_free_array(yy_storage YY_AND_ARG);
        YY_FATAL_ERROR("out of dynamic memory in yy_create_buffer()");
        return NULL;
    }
    memset(yy_buffer, 0, sizeof *yy_buffer);
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_storage;
    yy_buffer->yy_buf_size = yy_size;
    yy_buffer->yy_is_our_buffer = yy_is_ours;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    yy_buffer->yy_next_line = yy_buffer->yy_next_column = 1;
    return yy_buffer;
}

YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size YY_AND_PARAM)
{
    const size_t yy_room = yy_size > 0 ? (size_t)yy_size : 1;
    char *yy_storage = (char *)yyalloc(yy_room + 2 YY_AND_ARG);
    YY_BUFFER_STATE yy_buffer = yy_wrap_storage(yy_storage, yy_room, 1 YY_AND_ARG);

    if (yy_buffer) {
        yy_set_end(yy_buffer, yy_buffer->yy_ch_buf);
        yy_attach(yy_buffer, yy_file);
    }
    return yy_buffer;
}

void yy_delete_buffer(YY_BUFFER_STATE yy_buffer YY_AND_PARAM)
{
    YY_GUTS;

    if (!yy_buffer)
        return;
    if (yy_buffer == YY_CURRENT_BUFFER) {
        YY_CURRENT_BUFFER_LVALUE = NULL;
        YY_G(yy_ready) = 0;
    }
    if (yy_buffer->yy_is_our_buffer)
        yyfree(yy_buffer->yy_ch_buf YY_AND_ARG);
    yyfree(yy_buffer YY_AND_ARG);
}

/* Leaves the current buffer, if any, so that it can be resumed. */
static void yy_save_buffer(YY_PARAM)
{
    YY_GUTS;

    if (YY_CURRENT_BUFFER) {
        *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
        YY_CURRENT_BUFFER->yy_buf_pos = YY_G(yy_c_buf_p);
    }
}

/* Resumes the current buffer where it was left. */
static void yy_load_buffer_state(YY_PARAM)
{
    YY_GUTS;
    char *yy_at = YY_CURRENT_BUFFER->yy_buf_pos;

    yy_aim(yy_at, yy_at YY_AND_ARG);
    YY_G(yy_hold_char) = *yy_at;
    yyin = YY_CURRENT_BUFFER->yy_input_file;
}

static void yy_load_buffer(YY_BUFFER_STATE yy_buffer YY_AND_PARAM)
{
    YY_GUTS;

    YY_CURRENT_BUFFER_LVALUE = yy_buffer;
    yy_load_buffer_state(YY_ARG);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer YY_AND_PARAM)
{
    YY_GUTS;

    if (yy_buffer == YY_CURRENT_BUFFER)
        return;
    yy_save_buffer(YY_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
    if (yy_buffer) {
        yy_load_buffer(yy_buffer YY_AND_ARG);
    } else {
        YY_CURRENT_BUFFER_LVALUE = NULL;
        YY_G(yy_ready) = 0;
    }
}

/* The current buffer. If there is none, one is made for yyin. */
static YY_BUFFER_STATE yy_need_buffer(YY_PARAM)
{
    YY_GUTS;

    if (!YY_CURRENT_BUFFER) {
        FILE *yy_file = yyin ? yyin : stdin;
        yy_load_buffer(yy_create_buffer(yy_file, YY_BUF_SIZE YY_AND_ARG) YY_AND_ARG);
    }
    return YY_CURRENT_BUFFER;
}

void yypush_buffer_state(YY_BUFFER_STATE yy_buffer YY_AND_PARAM)
{
    YY_GUTS;

    if (!yy_buffer)
        return;
    if (YY_CURRENT_BUFFER && YY_G(yy_buffer_stack_top) == YY_G(yy_buffer_stack_max)) {
        void *yy_grown = yy_grow_array(YY_G(yy_buffer_stack), &YY_G(yy_buffer_stack_max),
                                       sizeof(YY_BUFFER_STATE) YY_AND_ARG);
        if (!yy_grown) {
            /* The stack was to own it, so nobody else will release it. */
            if (yy_buffer != YY_CURRENT_BUFFER)
                yy_delete_buffer(yy_buffer YY_AND_ARG);
            YY_FATAL_ERROR("out of dynamic memory in yypush_buffer_state()");
            return;
        }
        YY_G(yy_buffer_stack) = (YY_BUFFER_STATE *)yy_grown;
    }
    if (YY_CURRENT_BUFFER)
        YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)++] = YY_CURRENT_BUFFER;
    yy_save_buffer(YY_ARG);
    yy_load_buffer(yy_buffer YY_AND_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

void yypop_buffer_state(YY_PARAM)
{
    YY_GUTS;

    if (!YY_CURRENT_BUFFER)
        return;
    yy_delete_buffer(YY_CURRENT_BUFFER YY_AND_ARG);
    if (YY_G(yy_buffer_stack_top) > 0)
        yy_switch_to_buffer(YY_G(yy_buffer_stack)[--YY_G(yy_buffer_stack_top)] YY_AND_ARG);
}

void yy_flush_buffer(YY_BUFFER_STATE yy_buffer YY_AND_PARAM)
{
    YY_GUTS;

    if (!yy_buffer)
        return;
    /* The user's memory is passed over, and not written to. */
    if (yy_buffer->yy_is_our_buffer)
        yy_set_end(yy_buffer, yy_buffer->yy_ch_buf);
    yy_buffer->yy_buf_pos = yy_buffer->yy_buf_end;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    if (yy_buffer == YY_CURRENT_BUFFER)
        yy_load_buffer_state(YY_ARG);
}

/* Empties a buffer, and makes it read from a file. */
static void yy_init_buffer(YY_BUFFER_STATE yy_buffer, FILE *yy_file YY_AND_PARAM)
{
    YY_GUTS;

    if (!yy_buffer->yy_fill_buffer) {
        /* A string's storage is the wrong size for a file, and may be the user's. */
        char *yy_storage = (char *)yyalloc((size_t)(YY_BUF_SIZE) + 2 YY_AND_ARG);
        if (!yy_storage) {
            YY_FATAL_ERROR("out of dynamic memory in yyrestart()");
            return;
        }
        if (yy_buffer->yy_is_our_buffer)
            yyfree(yy_buffer->yy_ch_buf YY_AND_ARG);
        yy_buffer->yy_ch_buf = yy_storage;
        yy_buffer->yy_buf_size = (size_t)(YY_BUF_SIZE);
        yy_buffer->yy_is_our_buffer = 1;
    }
    yy_buffer->yy_next_line = yy_buffer->yy_next_column = 1;
    yy_attach(yy_buffer, yy_file);
    yy_flush_buffer(yy_buffer YY_AND_ARG);
}

void yyrestart(FILE *yy_file YY_AND_PARAM)
{
    YY_GUTS;

    if (YY_CURRENT_BUFFER)
        yy_init_buffer(YY_CURRENT_BUFFER, yy_file YY_AND_ARG);
    else
        yy_load_buffer(yy_create_buffer(yy_file, YY_BUF_SIZE YY_AND_ARG) YY_AND_ARG);
}

/* Called when the current buffer is used up. Tells whether all input has ended; if not, yywrap has
 * chosen another buffer or another yyin. Either way, a file is asked again at the next refill. */
static int yy_input_ends(YY_PARAM)
{
    YY_GUTS;

    if (YY_CURRENT_BUFFER->yy_fill_buffer) {
        YY_CURRENT_BUFFER->yy_buffer_status = YY_BUFFER_NEW;
        YY_CURRENT_BUFFER->yy_at_bol = 1;
    }
#if YYS_YYWRAP
    YY_G(yy_did_buffer_switch_on_eof) = 0;
#if YYS_REENTRANT
    if (yywrap(yyscanner))
#else
    if (yywrap())
#endif
        return 1;
    if (YY_G(yy_did_buffer_switch_on_eof) || !YY_CURRENT_BUFFER) {
        yy_need_buffer(YY_ARG);
    } else if (YY_CURRENT_BUFFER->yy_fill_buffer) {
        yy_attach(YY_CURRENT_BUFFER, yyin);
        YY_CURRENT_BUFFER->yy_next_line = YY_CURRENT_BUFFER->yy_next_column = 1;
    } else {
        YY_NEW_FILE;
    }
    return 0;
#else
    return 1;
#endif
}

#if YYS_SCAN_BUFFER || YYS_SCAN_BYTES || YYS_SCAN_STRING
static YY_BUFFER_STATE yy_scan_storage(char *yy_storage, size_t yy_length,
                                       int yy_is_ours YY_AND_PARAM)
{
    YY_BUFFER_STATE yy_buffer = yy_wrap_storage(yy_storage, yy_length, yy_is_ours YY_AND_ARG);

    if (yy_buffer) {
        yy_set_end(yy_buffer, yy_storage + yy_length);
        yy_switch_to_buffer(yy_buffer YY_AND_ARG);
    }
    return yy_buffer;
}

#endif
#if YYS_SCAN_BYTES || YYS_SCAN_STRING
static YY_BUFFER_STATE yy_scan_copy(const char *yy_bytes, size_t yy_length YY_AND_PARAM)
{
    char *yy_copy = (char *)yyalloc(yy_length + 2 YY_AND_ARG);

    if (yy_copy && yy_length > 0)
        memcpy(yy_copy, yy_bytes, yy_length);
    return yy_scan_storage(yy_copy, yy_length, 1 YY_AND_ARG);
}

#endif
#if YYS_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yy_base, yy_size_t yy_size YY_AND_PARAM)
{
    if (yy_size < 2 || yy_base[yy_size - 2] != YY_END_OF_BUFFER_CHAR ||
        yy_base[yy_size - 1] != YY_END_OF_BUFFER_CHAR)
        return NULL;
    return yy_scan_storage(yy_base, yy_size - 2, 0 YY_AND_ARG);
}

#endif
#if YYS_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length YY_AND_PARAM)
{
    YY_GUTS;

    if (yy_length < 0) {
        YY_FATAL_ERROR("bad buffer in yy_scan_bytes()");
        return NULL;
    }
    return yy_scan_copy(yy_bytes, (size_t)yy_length YY_AND_ARG);
}

#endif
#if YYS_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *yy_string YY_AND_PARAM)
{
    return yy_scan_copy(yy_string, strlen(yy_string) YY_AND_ARG);
}
#endif
