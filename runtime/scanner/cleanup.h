/* Releases the current and the stacked buffers, and all else that the scanner has allocated. */
static void yyl_release_all(YYL_PARAM)
{
    YYL_GUTS;

    yy_delete_buffer(YY_CURRENT_BUFFER YYL_AND_ARG);
    while (YY_G(yy_buffer_stack_top) > 0) {
        YY_CURRENT_BUFFER_LVALUE = YY_G(yy_buffer_stack)[--YY_G(yy_buffer_stack_top)];
        yy_delete_buffer(YY_CURRENT_BUFFER YYL_AND_ARG);
    }
    if (YY_G(yy_buffer_stack_max) > 0)
        yyl_free_array(YY_G(yy_buffer_stack) YYL_AND_ARG);
    yyl_free_array(YYL_G(yyl_unowned) YYL_AND_ARG);
#if YYL_WITH_STACK
    yyl_free_array(YY_G(yy_start_stack) YYL_AND_ARG);
#endif
#if YYL_WITH_REJECT
    yyl_free_array(YYL_G(yyl_trail) YYL_AND_ARG);
#endif
#if YYL_WITH_VARIABLE_CONTEXT
    yyl_free_array(YYL_G(yyl_head_ends) YYL_AND_ARG);
#endif
}
#if !YYL_WITH_CLASS

/* Makes the next call of yylex a first one. It releases nothing. */
static int yy_init_globals(YYL_PARAM)
{
    YYL_GUTS;

    YY_G(yy_start) = YY_G(yy_init) = 0;
    YY_G(yy_c_buf_p) = YYL_G(yyl_unowned) = NULL;
    YY_CURRENT_BUFFER_LVALUE = YYL_G(yyl_displaced) = NULL;
    YY_G(yy_buffer_stack) = NULL;
    YY_G(yy_buffer_stack_top) = YY_G(yy_buffer_stack_max) = 0;
#if YYL_WITH_STDINIT
    yyin = stdin;
    yyout = stdout;
#else
    yyin = yyout = NULL;
#endif
#if YYL_WITH_LINENO && !YYL_WITH_REENTRANT
    yylineno = 1;
#if YYL_WITH_LOCATIONS
    yyl_lines_counted = 0;
#endif
#endif
#if YYL_WITH_YYMORE
    YY_G(yy_more_flag) = 0;
#endif
#if YYL_WITH_STACK
    YY_G(yy_start_stack) = NULL;
    YY_G(yy_start_stack_ptr) = YY_G(yy_start_stack_depth) = 0;
#endif
#if YYL_WITH_REJECT
    YYL_G(yyl_trail) = NULL;
    YYL_G(yyl_trail_max) = 0;
#endif
#if YYL_WITH_VARIABLE_CONTEXT
    YYL_G(yyl_head_ends) = NULL;
    YYL_G(yyl_head_ends_max) = 0;
#endif
    return 0;
}
#endif
