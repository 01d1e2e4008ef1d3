/* Creating buffers, and choosing the one to scan. */

/* A buffer that holds a string, in storage with room for two NULs after it. */
static YY_BUFFER_STATE yyl_wrap_storage(char *yyl_storage, size_t yyl_size,
                                        int yyl_is_ours YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = NULL;

    if (yyl_storage) {
        /* The user's yyalloc may throw, or jump away. */
        yyl_free_array(YYL_G(yyl_unowned) YYL_AND_ARG);
        YYL_G(yyl_unowned) = yyl_is_ours ? yyl_storage : NULL;
        yyl_buffer = (YY_BUFFER_STATE)yyalloc(sizeof *yyl_buffer YYL_AND_SCANNER);
        YYL_G(yyl_unowned) = NULL;
    }
    if (!yyl_buffer) {
        if (yyl_is_ours)
            yyl_free_array(yyl_storage YYL_AND_ARG);
        YYL_FAIL(YYL_NO_MEMORY, "out of dynamic memory in yy_create_buffer()");
        return NULL;
    }
    yyl_zero(yyl_buffer, sizeof *yyl_buffer);
    yyl_buffer->yy_ch_buf = yyl_buffer->yy_buf_pos = yyl_storage;
    yyl_buffer->yy_buf_size = yyl_size;
    yyl_buffer->yy_is_our_buffer = yyl_is_ours;
    yyl_buffer->yy_at_bol = yyl_buffer->yy_bs_lineno = 1;
    yyl_buffer->yyl_next_line = yyl_buffer->yyl_next_column = 1;
#if YYL_WITH_PARSER
    yyl_buffer->yyl_name = YYL_NO_NAME;
#endif
    return yyl_buffer;
}

YY_BUFFER_STATE yy_create_buffer(yyl_stream yyl_file, int yyl_size YYL_AND_PARAM)
{
    const size_t yyl_room = yyl_size > 0 ? (size_t)yyl_size : 1;
    char *yyl_storage = (char *)yyalloc(yyl_room + 2 YYL_AND_SCANNER);
    YY_BUFFER_STATE yyl_buffer = yyl_wrap_storage(yyl_storage, yyl_room, 1 YYL_AND_ARG);

    if (yyl_buffer) {
        yyl_set_end(yyl_buffer, yyl_buffer->yy_ch_buf);
        yyl_attach(yyl_buffer, yyl_file);
    }
    return yyl_buffer;
}

/* Puts a buffer, or NULL, on top of the stack. Until a push, the stack needs no memory. */
static void yyl_make_current(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

    if (YY_G(yy_buffer_stack_max) == 0)
        YY_G(yy_buffer_stack) = &YY_CURRENT_BUFFER_LVALUE;
    YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)] = yyl_buffer;
    YY_CURRENT_BUFFER_LVALUE = yyl_buffer;
    YYL_G(yyl_displaced) = NULL;
    if (!yyl_buffer && YY_G(yy_init) == YYL_READY)
        YY_G(yy_init) = YYL_LACKS_BUFFER;
}

/* Leaves no way to resume a buffer that is about to be deleted. */
static void yyl_forget_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE *yyl_stack = YY_G(yy_buffer_stack);
    size_t yyl_at = YY_G(yy_buffer_stack_top);

    if (yyl_buffer == YY_CURRENT_BUFFER) {
        for (; yyl_at > 0 && yyl_stack[yyl_at - 1] == yyl_buffer; yyl_at--) {
            yyl_stack[yyl_at - 1] = yyl_buffer->yyl_displaced;
            yyl_buffer->yyl_displaced = NULL;
        }
        yyl_make_current(NULL YYL_AND_ARG);
        return;
    }
    if (YYL_G(yyl_displaced) == yyl_buffer)
        YYL_G(yyl_displaced) = NULL;
    for (; yyl_at > 0; yyl_at--) {
        if (yyl_stack[yyl_at - 1] == yyl_buffer)
            yyl_stack[yyl_at - 1] = NULL;
        else if (yyl_stack[yyl_at - 1] && yyl_stack[yyl_at - 1]->yyl_displaced == yyl_buffer)
            yyl_stack[yyl_at - 1]->yyl_displaced = NULL;
    }
}

void yy_delete_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    if (!yyl_buffer)
        return;
    yyl_forget_buffer(yyl_buffer YYL_AND_ARG);
    while (yyl_buffer->yyl_outgrown_count > 0)
        yyfree(yyl_buffer->yyl_outgrown[--yyl_buffer->yyl_outgrown_count] YYL_AND_SCANNER);
    yyl_free_array(yyl_buffer->yyl_outgrown YYL_AND_ARG);
    yyl_free_array(yyl_buffer->yyl_failures YYL_AND_ARG);
    if (yyl_buffer->yy_is_our_buffer)
        yyfree(yyl_buffer->yy_ch_buf YYL_AND_SCANNER);
    yyfree(yyl_buffer YYL_AND_SCANNER);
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

    YY_G(yy_c_buf_p) = YYL_G(yyl_token) = yyl_at;
#if !YYL_WITH_ARRAY
    yytext = yyl_at;
#endif
    YY_G(yy_hold_char) = *yyl_at;
    YYL_G(yyl_covered) = NULL;
#if YYL_WITH_DETOURS
    if (YY_CURRENT_BUFFER->yyl_failing_dfa != yyl_dfa_kind)
        YY_CURRENT_BUFFER->yyl_failures_end = YY_CURRENT_BUFFER->yy_ch_buf;
    YY_CURRENT_BUFFER->yyl_failing_dfa = yyl_dfa_kind;
#endif
    yyl_note_end(YYL_ARG);
    YYL_USE_STREAM(YY_CURRENT_BUFFER->yy_input_file);
#if YYL_WITH_CLASS
    yyl_reopen_stream(YYL_ARG);
#endif
}

static void yyl_load_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

#if YYL_WITH_PARSER
    if (!yyl_buffer) /* a failure outside yylex returns */
        return;
#endif
    yyl_make_current(yyl_buffer YYL_AND_ARG);
    yy_load_buffer_state(YYL_ARG);
#if YYL_WITH_REENTRANT
    if (yyg->yyl_has_line)
        yylineno = yyl_buffer->yyl_next_line = yyg->yylineno_r;
    if (yyg->yyl_has_column)
        yycolumn = yyg->yycolumn_r;
    yyg->yyl_has_line = yyg->yyl_has_column = 0;
#endif
}

void yy_switch_to_buffer(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;

    if (yyl_buffer == YY_CURRENT_BUFFER)
        return;
    yyl_save_buffer(YYL_ARG);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
    if (yyl_buffer)
        yyl_load_buffer(yyl_buffer YYL_AND_ARG);
    else
        yyl_make_current(NULL YYL_AND_ARG);
}

/* The current buffer. If there is none, one is made for yyin. */
static YY_BUFFER_STATE yyl_need_buffer(YYL_PARAM)
{
    YYL_GUTS;

    if (!YY_CURRENT_BUFFER) {
        yyl_stream yyl_file = YYL_STREAM ? YYL_STREAM : YYL_STANDARD_STREAM;
        yyl_load_buffer(yy_create_buffer(yyl_file, YY_BUF_SIZE YYL_AND_ARG) YYL_AND_ARG);
    }
    return YY_CURRENT_BUFFER;
}

/* yypush_buffer_state(yy_scan_string(s)) pushes a buffer on top of itself, since the string is
 * current by then. So does the idiom that pushes the current buffer and then switches. Only if the
 * string is deleted while it lies on itself does the buffer that it displaced take its place. */
void yypush_buffer_state(YY_BUFFER_STATE yyl_buffer YYL_AND_PARAM)
{
    YYL_GUTS;
    const size_t yyl_top = YY_G(yy_buffer_stack_top);

    if (!yyl_buffer)
        return;
    if (YY_CURRENT_BUFFER && yyl_top + 1 >= YY_G(yy_buffer_stack_max)) {
        void *yyl_grown =
            yyl_grow_array(YY_G(yy_buffer_stack_max) > 0 ? YY_G(yy_buffer_stack) : NULL,
                           &YY_G(yy_buffer_stack_max), sizeof(YY_BUFFER_STATE) YYL_AND_ARG);
        if (!yyl_grown) {
            /* The stack was to own it, so nobody else will release it. */
            if (yyl_buffer != YY_CURRENT_BUFFER)
                yy_delete_buffer(yyl_buffer YYL_AND_ARG);
            YYL_FAIL(YYL_NO_MEMORY, "out of dynamic memory in yypush_buffer_state()");
            return;
        }
        YY_G(yy_buffer_stack) = (YY_BUFFER_STATE *)yyl_grown;
    }
    if (YY_CURRENT_BUFFER) {
        if (yyl_top == 0 || YY_G(yy_buffer_stack)[yyl_top - 1] != YY_CURRENT_BUFFER)
            YY_CURRENT_BUFFER->yyl_displaced =
                yyl_buffer == YY_CURRENT_BUFFER ? YYL_G(yyl_displaced) : NULL;
        YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)++] = YY_CURRENT_BUFFER;
    }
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
static void yy_init_buffer(YY_BUFFER_STATE yyl_buffer, yyl_stream yyl_file YYL_AND_PARAM)
{
    YYL_GUTS;

    if (!yyl_buffer->yy_fill_buffer) {
        /* A string's storage is the wrong size for a file, and may be the user's. */
        char *yyl_storage = (char *)yyalloc((size_t)(YY_BUF_SIZE) + 2 YYL_AND_SCANNER);
        if (!yyl_storage) {
            YYL_FAIL(YYL_NO_MEMORY, "out of dynamic memory in yyrestart()");
            return;
        }
        if (yyl_buffer->yy_is_our_buffer)
            yyfree(yyl_buffer->yy_ch_buf YYL_AND_SCANNER);
        yyl_buffer->yy_ch_buf = yyl_storage;
        yyl_buffer->yy_buf_size = (size_t)(YY_BUF_SIZE);
        yyl_buffer->yy_is_our_buffer = 1;
    }
    yyl_buffer->yyl_next_line = yyl_buffer->yyl_next_column = 1;
    yyl_attach(yyl_buffer, yyl_file);
    yy_flush_buffer(yyl_buffer YYL_AND_ARG);
}

void yyrestart(yyl_stream yyl_file YYL_AND_PARAM)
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

#if YYL_WITH_PARSER
    if (YY_CURRENT_BUFFER->yyl_source && YY_G(yy_buffer_stack_top) > 0 &&
        YY_CURRENT_BUFFER->yyl_source != &YYL_G(yyl_reading).yyl_main) {
        yypop_buffer_state(YYL_ARG); /* of yyinclude */
        return 0;
    }
#endif
    if (YY_CURRENT_BUFFER->yy_fill_buffer) {
        YY_CURRENT_BUFFER->yy_buffer_status = YY_BUFFER_NEW;
        YY_CURRENT_BUFFER->yy_at_bol = 1;
    }
#if YYL_WITH_CLASS
    yyl_reopen_stream(YYL_ARG);
#endif
#if YYL_WITH_YYWRAP || YYL_WITH_CLASS
    YY_G(yy_did_buffer_switch_on_eof) = 0;
#if YYL_WITH_CLASS
    if (yyl_self->yywrap())
#elif YYL_WITH_REENTRANT
    if (yywrap(yyscanner))
#else
    if (yywrap())
#endif
        return 1;
    if (YY_G(yy_did_buffer_switch_on_eof) || !YY_CURRENT_BUFFER) {
        yyl_need_buffer(YYL_ARG);
    } else if (YY_CURRENT_BUFFER->yy_fill_buffer) {
        yyl_attach(YY_CURRENT_BUFFER, YYL_STREAM);
        YY_CURRENT_BUFFER->yyl_next_line = YY_CURRENT_BUFFER->yyl_next_column = 1;
    } else {
        yyrestart(YYL_STREAM YYL_AND_ARG);
    }
    return 0;
#else
    return 1;
#endif
}
