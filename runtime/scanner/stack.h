/* The stack of start conditions. */

#if YYL_WITH_PUSH_STATE
static void yy_push_state(int yyl_condition YYL_AND_PARAM)
{
    YYL_GUTS;

    if (YY_G(yy_start_stack_ptr) >= YY_G(yy_start_stack_depth)) {
        size_t yyl_depth = (size_t)YY_G(yy_start_stack_depth);
        void *yyl_grown = NULL;

        if (YY_G(yy_start_stack_ptr) < INT_MAX / 2)
            yyl_grown = yyl_grow_array(YY_G(yy_start_stack), &yyl_depth, sizeof(int) YYL_AND_ARG);
        if (!yyl_grown) {
            YYL_FAIL(YYL_NO_MEMORY, "out of memory expanding start-condition stack");
            return;
        }
        YY_G(yy_start_stack) = (int *)yyl_grown;
        YY_G(yy_start_stack_depth) = (int)yyl_depth;
    }
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yyl_condition);
}

#endif
#if YYL_WITH_POP_STATE
static void yy_pop_state(YYL_PARAM)
{
    YYL_GUTS;

    if (YY_G(yy_start_stack_ptr) <= 0) {
        YYL_FAIL(YYL_UNDERFLOW, "start-condition stack underflow");
        return;
    }
    BEGIN(YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)]);
}

#endif
#if YYL_WITH_TOP_STATE
/* If the stack is empty, this is the present start condition. */
static int yy_top_state(YYL_PARAM)
{
    YYL_GUTS;
    const int yyl_count = YY_G(yy_start_stack_ptr);

    return yyl_count > 0 ? YY_G(yy_start_stack)[yyl_count - 1] : YY_START;
}
#endif
