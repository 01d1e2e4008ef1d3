/* Mentions the functions that only the user's code might call, so that no compiler finds them
 * unused. To mark them as unused would draw a warning where they are called. */
YYL_UNUSED static void yyl_mention_optional_functions(void)
{
    (void)&yyl_less;
#if YYL_WITH_CAPTURES
    (void)&yyl_get_capture;
#endif
#if YYL_WITH_PARSER
    (void)&yyinclude;
#endif
#if !YYL_WITH_CLASS
    (void)&yy_fatal_error;
#if YYL_WITH_UNPUT
#ifndef YY_NO_UNPUT
    (void)&yyunput;
#endif
#endif
#if YYL_WITH_INPUT
#ifndef YY_NO_INPUT
    (void)&YYL_INPUT;
#endif
#endif
#if YYL_WITH_STACK && YYL_WITH_PUSH_STATE
    (void)&yy_push_state;
#endif
#if YYL_WITH_STACK && YYL_WITH_POP_STATE
    (void)&yy_pop_state;
#endif
#if YYL_WITH_STACK && YYL_WITH_TOP_STATE
    (void)&yy_top_state;
#endif
#if YYL_WITH_RARE_NAMES
    (void)&yyensure_buffer_stack, (void)&yy_flex_strlen, (void)&yy_flex_strncpy;
#endif
#endif
}
