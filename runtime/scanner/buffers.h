/* Creating buffers, and choosing the one to scan. */

/* A buffer that holds a string, in storage with room for two NULs after it. */
static YY_BUFFER_STATE yyl_wrap_storage(char *yyl_storage, size_t yyl_size,
                                        int yyl_is_ours YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = NULL;

    if (yyl_storage)
        yyl_buffer = (YY_BUFFER_STATE)yyalloc(sizeof *yyl_buffer YYL_AND_ARG);
    if (!yyl_buffer) {
        if (yyl_is_ours)
            yyl_free_array(yyl_storage YYL_AND_ARG);
        YY_FATAL_ERROR("out of dynamic memory in yy_create_buffer()");
        return NULL;
    }
    memset(yyl_buffer, 0, sizeof *yyl_buffer);
    yyl_buffer->yy_ch_buf = yyl_buffer->yy_buf_pos = yyl_storage;
    yyl_buffer->yy_buf_size = yyl_size;
    yyl_buffer->yy_is_our_buffer = yyl_is_ours;
    yyl_buffer->yy_at_bol = yyl_buffer->yy_bs_lineno = 1;
    yyl_buffer->yyl_next_line = yyl_buffer->yyl_next_column = 1;
    return yyl_buffer;
}

YY_BUFFER_STATE yy_create_buffer(FILE *yyl_file, int yyl_size YYL_AND_PARAM)
{
    const size_t yyl_room = yyl_size > 0 ? (size_t)yyl_size : 1;
    char *yyl_storage = (char *)yyalloc(yyl_room + 2 YYL_AND_ARG);
    YY_BUFFER_STATE yyl_buffer = yyl_wrap_storage(yyl_storage, yyl_room, 1 YYL_AND_ARG);

    if (yyl_buffer) {
        yyl_set_end(yyl_buffer, yyl_buffer->yy_ch_buf);
        yyl_attach(yyl_buffer, yyl_file);
    }
    return yyl_buffer;
}

void yy_delete_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

    if (!yyl_buffer)
        return;
    if (yyl_buffer == YY_CURRENT_BUFFER) {
        YY_CURRENT_BUFFER_LVALUE = NULL;
        YY_G(yyl_ready) = 0;
    }
    if (yyl_buffer->yy_is_our_buffer)
        yyfree(yyl_buffer->yy_ch_buf YYL_AND_ARG);
    yyfree(yyl_buffer YYL_AND_ARG);
}

/* Leaves the current buffer, if any, so that it can be resumed. */
static void yyl_save_buffer(YYL_PARAM)
{
    YYL_GUTS;

    if (YY_CURRENT_BUFFER) {
        *YY_G(yy_c_buf_p) = (char)YY_G(yy_hold_char);
        YY_CURRENT_BUFFER->yy_buf_pos = YY_G(yy_c_buf_p);
    }
}

/* Resumes the current buffer where it was left. */
static void yy_load_buffer_state(YYL_PARAM)
{
    YYL_GUTS;
    char *yyl_at = YY_CURRENT_BUFFER->yy_buf_pos;

    yyl_aim(yyl_at, yyl_at YYL_AND_ARG);
    YY_G(yy_hold_char) = *yyl_at;
    yyin = YY_CURRENT_BUFFER->yy_input_file;
}

static void yyl_load_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

    YY_CURRENT_BUFFER_LVALUE = yyl_buffer;
    yy_load_buffer_state(YYL_ARG);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

    if (yyl_buffer == YY_CURRENT_BUFFER)
        return;
    yyl_save_buffer(YYL_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
    if (yyl_buffer) {
        yyl_load_buffer(yyl_buffer YYL_AND_ARG);
    } else {
        YY_CURRENT_BUFFER_LVALUE = NULL;
        YY_G(yyl_ready) = 0;
    }
}

/* The current buffer. If there is none, one is made for yyin. */
static YY_BUFFER_STATE yyl_need_buffer(YYL_PARAM)
{
    YYL_GUTS;

    if (!YY_CURRENT_BUFFER) {
        FILE *yyl_file = yyin ? yyin : stdin;
        yyl_load_buffer(yy_create_buffer(yyl_file, YY_BUF_SIZE YYL_AND_ARG) YYL_AND_ARG);
    }
    return YY_CURRENT_BUFFER;
}

void yypush_buffer_state(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

    if (!yyl_buffer)
        return;
    if (YY_CURRENT_BUFFER && YY_G(yy_buffer_stack_top) == YY_G(yy_buffer_stack_max)) {
        void *yyl_grown = yyl_grow_array(YY_G(yy_buffer_stack), &YY_G(yy_buffer_stack_max),
                                         sizeof(YY_BUFFER_STATE) YYL_AND_ARG);
        if (!yyl_grown) {
            /* The stack was to own it, so nobody else will release it. */
            if (yyl_buffer != YY_CURRENT_BUFFER)
                yy_delete_buffer(yyl_buffer YYL_AND_ARG);
            YY_FATAL_ERROR("out of dynamic memory in yypush_buffer_state()");
            return;
        }
        YY_G(yy_buffer_stack) = (YY_BUFFER_STATE *)yyl_grown;
    }
    if (YY_CURRENT_BUFFER)
        YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)++] = YY_CURRENT_BUFFER;
    yyl_save_buffer(YYL_ARG);
    yyl_load_buffer(yyl_buffer YYL_AND_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

void yypop_buffer_state(YYL_PARAM)
{
    YYL_GUTS;

    if (!YY_CURRENT_BUFFER)
        return;
    yy_delete_buffer(YY_CURRENT_BUFFER YYL_AND_ARG);
    if (YY_G(yy_buffer_stack_top) > 0)
        yy_switch_to_buffer(YY_G(yy_buffer_stack)[--YY_G(yy_buffer_stack_top)] YYL_AND_ARG);
}

void yy_flush_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

    if (!yyl_buffer)
        return;
    /* The user's memory is passed over, and not written to. */
    if (yyl_buffer->yy_is_our_buffer)
        yyl_set_end(yyl_buffer, yyl_buffer->yy_ch_buf);
    yyl_buffer->yy_buf_pos = yyl_buffer->yyl_buf_end;
    yyl_buffer->yy_at_bol = 1;
    yyl_buffer->yy_buffer_status = YY_BUFFER_NEW;
    if (yyl_buffer == YY_CURRENT_BUFFER)
        yy_load_buffer_state(YYL_ARG);
}

/* Empties a buffer, and makes it read from a file. */
static void yy_init_buffer(YY_BUFFER_STATE yyl_buffer, FILE *yyl_file YYL_AND_PARAM)
{
    YYL_GUTS;

    if (!yyl_buffer->yy_fill_buffer) {
        /* A string's storage is the wrong size for a file, and may be the user's. */
        char *yyl_storage = (char *)yyalloc((size_t)(YY_BUF_SIZE) + 2 YYL_AND_ARG);
        if (!yyl_storage) {
            YY_FATAL_ERROR("out of dynamic memory in yyrestart()");
            return;
        }
        if (yyl_buffer->yy_is_our_buffer)
            yyfree(yyl_buffer->yy_ch_buf YYL_AND_ARG);
        yyl_buffer->yy_ch_buf = yyl_storage;
        yyl_buffer->yy_buf_size = (size_t)(YY_BUF_SIZE);
        yyl_buffer->yy_is_our_buffer = 1;
    }
    yyl_buffer->yyl_next_line = yyl_buffer->yyl_next_column = 1;
    yyl_attach(yyl_buffer, yyl_file);
    yy_flush_buffer(yyl_buffer YYL_AND_ARG);
}

void yyrestart(FILE *yyl_file YYL_AND_PARAM)
{
    YYL_GUTS;

    if (YY_CURRENT_BUFFER)
        yy_init_buffer(YY_CURRENT_BUFFER, yyl_file YYL_AND_ARG);
    else
        yyl_load_buffer(yy_create_buffer(yyl_file, YY_BUF_SIZE YYL_AND_ARG) YYL_AND_ARG);
}

/* Called when the current buffer is used up. Tells whether all input has ended; if not, yywrap has
 * chosen another buffer or another yyin. Either way, a file is asked again at the next refill. */
static int yyl_input_ends(YYL_PARAM)
{
    YYL_GUTS;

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
        yyl_need_buffer(YYL_ARG);
    } else if (YY_CURRENT_BUFFER->yy_fill_buffer) {
        yyl_attach(YY_CURRENT_BUFFER, yyin);
        YY_CURRENT_BUFFER->yyl_next_line = YY_CURRENT_BUFFER->yyl_next_column = 1;
    } else {
        YY_NEW_FILE;
    }
    return 0;
#else
    return 1;
#endif
}

#if YYS_SCAN_BUFFER || YYS_SCAN_BYTES || YYS_SCAN_STRING
static YY_BUFFER_STATE yyl_scan_storage(char *yyl_storage, size_t yyl_length,
                                        int yyl_is_ours YYL_AND_PARAM)
{
    YY_BUFFER_STATE yyl_buffer = yyl_wrap_storage(yyl_storage, yyl_length, yyl_is_ours YYL_AND_ARG);

    if (yyl_buffer) {
        yyl_set_end(yyl_buffer, yyl_storage + yyl_length);
        yy_switch_to_buffer(yyl_buffer YYL_AND_ARG);
    }
    return yyl_buffer;
}

#endif
#if YYS_SCAN_BYTES || YYS_SCAN_STRING
static YY_BUFFER_STATE yyl_scan_copy(const char *yyl_bytes, size_t yyl_length YYL_AND_PARAM)
{
    char *yyl_copy = (char *)yyalloc(yyl_length + 2 YYL_AND_ARG);

    if (yyl_copy && yyl_length > 0)
        memcpy(yyl_copy, yyl_bytes, yyl_length);
    return yyl_scan_storage(yyl_copy, yyl_length, 1 YYL_AND_ARG);
}

#endif
#if YYS_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yyl_base, yy_size_t yyl_size YYL_AND_PARAM)
{
    if (yyl_size < 2 || yyl_base[yyl_size - 2] != YY_END_OF_BUFFER_CHAR ||
        yyl_base[yyl_size - 1] != YY_END_OF_BUFFER_CHAR)
        return NULL;
    return yyl_scan_storage(yyl_base, yyl_size - 2, 0 YYL_AND_ARG);
}

#endif
#if YYS_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *yyl_bytes, int yyl_length YYL_AND_PARAM)
{
    YYL_GUTS;

    if (yyl_length < 0) {
        YY_FATAL_ERROR("bad buffer in yy_scan_bytes()");
        return NULL;
    }
    return yyl_scan_copy(yyl_bytes, (size_t)yyl_length YYL_AND_ARG);
}

#endif
#if YYS_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *yyl_string YYL_AND_PARAM)
{
    return yyl_scan_copy(yyl_string, strlen(yyl_string) YYL_AND_ARG);
}
#endif
