/* The stack of start conditions. */

#if YYS_PUSH_STATE
YY_UNUSED static void yy_push_state(int yy_condition YY_AND_PARAM)
{
    YY_GUTS;

    if ((size_t)YY_G(yy_start_stack_ptr) == YY_G(yy_start_stack_depth)) {
        void *yy_grown = NULL;

        if (YY_G(yy_start_stack_ptr) < INT_MAX / 2)
            yy_grown = yy_grow_array(YY_G(yy_start_stack), &YY_G(yy_start_stack_depth),
                                     sizeof(int) YY_AND_ARG);
        if (!yy_grown) {
            YY_FATAL_ERROR("out of memory expanding start-condition stack");
            return;
        }
        YY_G(yy_start_stack) = (int *)yy_grown;
    }
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yy_condition);
}

#endif
#if YYS_POP_STATE
YY_UNUSED static void yy_pop_state(YY_PARAM)
{
    YY_GUTS;

    if (YY_G(yy_start_stack_ptr) <= 0) {
        YY_FATAL_ERROR("start-condition stack underflow");
        return;
    }
    BEGIN(YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)]);
}

#endif
#if YYS_TOP_STATE
/* If the stack is empty, this is the present start condition. */
YY_UNUSED static int yy_top_state(YY_PARAM)
{
    YY_GUTS;
    const int yy_count = YY_G(yy_start_stack_ptr);

    return yy_count > 0 ? YY_G(yy_start_stack)[yy_count - 1] : YY_START;
}
#endif
