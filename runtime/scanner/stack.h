/* The stack of start conditions. */

#if YYS_PUSH_STATE
YYL_UNUSED static void yy_push_state(int yyl_condition YYL_AND_PARAM)
{
    YYL_GUTS;

    if ((size_t)YY_G(yy_start_stack_ptr) == YY_G(yy_start_stack_depth)) {
        void *yyl_grown = NULL;

        if (YY_G(yy_start_stack_ptr) < INT_MAX / 2)
            yyl_grown = yyl_grow_array(YY_G(yy_start_stack), &YY_G(yy_start_stack_depth),
                                       sizeof(int) YYL_AND_ARG);
        if (!yyl_grown) {
            YY_FATAL_ERROR("out of memory expanding start-condition stack");
            return;
        }
        YY_G(yy_start_stack) = (int *)yyl_grown;
    }
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yyl_condition);
}

#endif
#if YYS_POP_STATE
YYL_UNUSED static void yy_pop_state(YYL_PARAM)
{
    YYL_GUTS;

    if (YY_G(yy_start_stack_ptr) <= 0) {
        YY_FATAL_ERROR("start-condition stack underflow");
        return;
    }
    BEGIN(YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)]);
}

#endif
#if YYS_TOP_STATE
/* If the stack is empty, this is the present start condition. */
YYL_UNUSED static int yy_top_state(YYL_PARAM)
{
    YYL_GUTS;
    const int yyl_count = YY_G(yy_start_stack_ptr);

    return yyl_count > 0 ? YY_G(yy_start_stack)[yyl_count - 1] : YY_START;
}
#endif
