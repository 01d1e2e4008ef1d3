#if YYS_STDINIT
#if !YYS_REENTRANT
#ifdef __GNUC__
/* stdin and stdout are not constants, so no initializer can name them. */
static void yyl_use_standard_streams(void) __attribute__((__constructor__));

#endif
#endif
static void yyl_use_standard_streams(YYL_PARAM)
{
    YYL_GUTS;

    yyin = stdin;
    yyout = stdout;
}

#endif
#if YYS_REENTRANT
/* A user's yyalloc may look at yyextra, so it is given a stand-in for the scanner to come. */
static int yyl_create_scanner(yyscan_t *yyl_result, struct yyguts_t *yyl_stand_in)
{
    void *yyl_memory;

    if (!yyl_result) {
        errno = EINVAL;
        return 1;
    }
    yyl_memory = yyalloc(sizeof(struct yyguts_t), (yyscan_t)yyl_stand_in);
    *yyl_result = (yyscan_t)yyl_memory;
    if (!yyl_memory) {
        errno = ENOMEM;
        return 1;
    }
    memset(yyl_memory, 0, sizeof(struct yyguts_t));
#if YYS_STDINIT
    yyl_use_standard_streams(*yyl_result);
#endif
    return 0;
}

int yylex_init(yyscan_t *yyl_result)
{
    return yyl_create_scanner(yyl_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yyl_extra, yyscan_t *yyl_result)
{
    struct yyguts_t yyl_stand_in;

    memset((void *)&yyl_stand_in, 0, sizeof yyl_stand_in);
    yyl_stand_in.yyextra_r = yyl_extra;
    if (yyl_create_scanner(yyl_result, &yyl_stand_in) != 0)
        return 1;
    ((struct yyguts_t *)*yyl_result)->yyextra_r = yyl_extra;
    return 0;
}
#else
/* Makes the next call of yylex a first one. */
static void yyl_reset(void)
{
    yy_start = yy_init = 0;
    yy_buffer_stack = NULL;
    yy_buffer_stack_max = 0;
    yyin = yyout = NULL;
#if YYS_STDINIT
    yyl_use_standard_streams();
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
    yyl_trail = NULL;
    yyl_trail_max = 0;
#endif
#if YYS_VARIABLE_CONTEXT
    yyl_head_ends = NULL;
    yyl_head_ends_max = 0;
#endif
}
#endif

int yylex_destroy(YYL_PARAM)
{
    YYL_GUTS;

    while (YY_G(yy_buffer_stack_top) > 0) {
        /* A buffer that was pushed on top of itself is deleted once. */
        YY_BUFFER_STATE yyl_below = YY_G(yy_buffer_stack)[--YY_G(yy_buffer_stack_top)];

        if (yyl_below != YY_CURRENT_BUFFER)
            yy_delete_buffer(YY_CURRENT_BUFFER YYL_AND_ARG);
        YY_CURRENT_BUFFER_LVALUE = yyl_below;
    }
    yy_delete_buffer(YY_CURRENT_BUFFER YYL_AND_ARG);
    yyl_free_array(YY_G(yy_buffer_stack) YYL_AND_ARG);
#if YYS_STACK
    yyl_free_array(YY_G(yy_start_stack) YYL_AND_ARG);
#endif
#if YYS_REJECT
    yyl_free_array(YY_G(yyl_trail) YYL_AND_ARG);
#endif
#if YYS_VARIABLE_CONTEXT
    yyl_free_array(YY_G(yyl_head_ends) YYL_AND_ARG);
#endif
#if YYS_REENTRANT
    yyfree(yyscanner, yyscanner);
#else
    yyl_reset();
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
    yylex(YYL_ARG);
    return yylex_destroy(YYL_ARG);
}
#endif
