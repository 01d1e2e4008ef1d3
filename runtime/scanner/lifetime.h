#if YYS_STDINIT
#if !YYS_REENTRANT
#ifdef __GNUC__
/* stdin and stdout are not constants, so no initializer can name them. */
static void yy_use_standard_streams(void) __attribute__((__constructor__));

#endif
#endif
static void yy_use_standard_streams(YY_PARAM)
{
    YY_GUTS;

    yyin = stdin;
    yyout = stdout;
}

#endif
#if YYS_REENTRANT
/* A user's yyalloc may look at yyextra, so it is given a stand-in for the scanner to come. */
static int yy_create_scanner(yyscan_t *yy_result, struct yyguts_t *yy_stand_in)
{
    void *yy_memory;

    if (!yy_result) {
        errno = EINVAL;
        return 1;
    }
    yy_memory = yyalloc(sizeof(struct yyguts_t), (yyscan_t)yy_stand_in);
    *yy_result = (yyscan_t)yy_memory;
    if (!yy_memory) {
        errno = ENOMEM;
        return 1;
    }
    memset(yy_memory, 0, sizeof(struct yyguts_t));
#if YYS_STDINIT
    yy_use_standard_streams(*yy_result);
#endif
    return 0;
}

int yylex_init(yyscan_t *yy_result)
{
    return yy_create_scanner(yy_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_extra, yyscan_t *yy_result)
{
    struct yyguts_t yy_stand_in;

    memset((void *)&yy_stand_in, 0, sizeof yy_stand_in);
    yy_stand_in.yyextra_r = yy_extra;
    if (yy_create_scanner(yy_result, &yy_stand_in) != 0)
        return 1;
    ((struct yyguts_t *)*yy_result)->yyextra_r = yy_extra;
    return 0;
}
#else
/* Makes the next call of yylex a first one. */
static void yy_reset(void)
{
    yy_start = yy_init = 0;
    yy_buffer_stack = NULL;
    yy_buffer_stack_max = 0;
    yyin = yyout = NULL;
#if YYS_STDINIT
    yy_use_standard_streams();
#endif
#if YYS_LINENO
    yylineno = 1;
#endif
#if YYS_YYMORE
    yy_more_flag = 0;
#endif
#if YYS_STACK
    yy_start_stack = NULL;
    yy_start_stack_ptr = 0;
    yy_start_stack_depth = 0;
#endif
#if YYS_REJECT
    yy_trail = NULL;
    yy_trail_max = 0;
#endif
#if YYS_VARIABLE_CONTEXT
    yy_head_ends = NULL;
    yy_head_ends_max = 0;
#endif
}
#endif

int yylex_destroy(YY_PARAM)
{
    YY_GUTS;

    while (YY_G(yy_buffer_stack_top) > 0) {
        /* A buffer that was pushed on top of itself is deleted once. */
        YY_BUFFER_STATE yy_below = YY_G(yy_buffer_stack)[--YY_G(yy_buffer_stack_top)];

        if (yy_below != YY_CURRENT_BUFFER)
            yy_delete_buffer(YY_CURRENT_BUFFER YY_AND_ARG);
        YY_CURRENT_BUFFER_LVALUE = yy_below;
    }
    yy_delete_buffer(YY_CURRENT_BUFFER YY_AND_ARG);
    yy_free_array(YY_G(yy_buffer_stack) YY_AND_ARG);
#if YYS_STACK
    yy_free_array(YY_G(yy_start_stack) YY_AND_ARG);
#endif
#if YYS_REJECT
    yy_free_array(YY_G(yy_trail) YY_AND_ARG);
#endif
#if YYS_VARIABLE_CONTEXT
    yy_free_array(YY_G(yy_head_ends) YY_AND_ARG);
#endif
#if YYS_REENTRANT
    yyfree(yyscanner, yyscanner);
#else
    yy_reset();
#endif
    return 0;
}
#if YYS_MAIN

int main(void)
{
#if YYS_REENTRANT
    yyscan_t yyscanner;

    if (yylex_init(&yyscanner) != 0)
        return YY_EXIT_FAILURE;
#endif
    yylex(YY_ARG);
    return yylex_destroy(YY_ARG);
}
#endif
