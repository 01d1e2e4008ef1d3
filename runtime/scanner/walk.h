/* Matching by the tables. It handles all that can happen: a refill, a NUL, the end of the input. */

struct yyl_match {
    int yyl_rule; /* or YYL_END_OF_INPUT */
    size_t yyl_length;
};

#if YYL_WITH_DEBUG && YYL_WITH_CLASS
#define YYL_TRACE_END() (std::cerr << "--(end of buffer or a NUL)\n")

#elif YYL_WITH_DEBUG
#define YYL_TRACE_END() fputs("--(end of buffer or a NUL)\n", stderr)

#endif
#if YYL_WITH_REJECT
static void yyl_grow_trail(YYL_PARAM)
{
    YYL_GUTS;
    void *yyl_grown =
        yyl_grow_array(YYL_G(yyl_trail), &YYL_G(yyl_trail_max), sizeof(int) YYL_AND_ARG);

    if (!yyl_grown)
        YYL_FAIL(YYL_NO_MEMORY, "out of dynamic memory in yylex()");
    YYL_G(yyl_trail) = (int *)yyl_grown;
}

#endif
/* Finds the longest match at yyl_from. A refill may move it, so yy_c_buf_p says where it starts.
 * The walk goes on in the state that the refill interrupted, and never reads for a state that has
 * no way out: at a terminal, that read would wait. */
#if YYL_WITH_CODE
#if !YY_SMALL
YYL_NOINLINE
#endif
#endif
static struct yyl_match yyl_walk(char *yyl_from YYL_AND_PARAM)
{
    YYL_GUTS;
    struct yyl_match yyl_best = {YYL_END_OF_INPUT, 0};
    /* NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): the start condition is in range */
    size_t yyl_state = (size_t)yyl_dfa_start[YYL_START_INDEX];
    size_t yyl_seen = 0;
#if !YYL_WITH_REJECT && !YYL_WITH_DEBUG
    size_t yyl_before = 0;
#endif
#if YYL_WITH_DETOURS
    size_t yyl_reach = YYL_UNBOUNDED; /* the length at which this walk is known to fail */
#endif

#if !YYL_WITH_YYMORE
    YYL_G(yyl_token) = yyl_from;
#endif
    YY_G(yy_c_buf_p) = yyl_from;
    YY_G(yy_hold_char) = *yyl_from;
#if YYL_WITH_DETOURS
    if (YYL_FAILURES_FOLLOW(yyl_from))
        yyl_reach = yyl_trace_failures(YYL_UNBOUNDED YYL_AND_ARG);
#endif
    do {
        const unsigned char *yyl_text = (const unsigned char *)YY_G(yy_c_buf_p);
        size_t yyl_available = (size_t)(YY_CURRENT_BUFFER->yyl_buf_end - YY_G(yy_c_buf_p));

#if YYL_WITH_DETOURS
        if (YYL_UNLIKELY(yyl_reach != YYL_UNBOUNDED))
            yyl_available = yyl_reach;
#endif
        while (yyl_seen < yyl_available) {
#if YYL_WITH_DEBUG
            if (yy_flex_debug && yyl_text[yyl_seen] == '\0' &&
                yyl_dfa_kind[yyl_state] != YYL_DEAD_END)
                YYL_TRACE_END();
#endif
            yyl_state = yyl_step(yyl_state, yyl_text[yyl_seen]);
            if (yyl_state == 0)
                goto yyl_done;
#if YYL_WITH_REJECT
            if (YYL_UNLIKELY(yyl_seen == YYL_G(yyl_trail_max)))
                yyl_grow_trail(YYL_ARG);
            YYL_G(yyl_trail)[yyl_seen] = (int)yyl_state;
#endif
            yyl_seen++;
#if !YYL_WITH_REJECT && !YYL_WITH_DEBUG
            /* While the state stays the same, no step has to wait for the one before it. */
            if (yyl_state == yyl_before) {
                while (yyl_seen < yyl_available &&
                       yyl_step(yyl_before, yyl_text[yyl_seen]) == yyl_before)
                    yyl_seen++;
            }
            yyl_before = yyl_state;
#endif
            if (yyl_dfa_rule[yyl_state] != 0) {
                yyl_best.yyl_rule = yyl_dfa_rule[yyl_state];
                yyl_best.yyl_length = yyl_seen;
            }
        }
        if (yyl_dfa_kind[yyl_state] == YYL_DEAD_END)
            break;
#if YYL_WITH_DETOURS
        if (yyl_reach != YYL_UNBOUNDED)
            break;
#endif
#if YYL_WITH_DEBUG
        if (yy_flex_debug)
            YYL_TRACE_END();
#endif
    } while (yyl_refill(YYL_ARG));
yyl_done:
#if YYL_WITH_DETOURS
    if (YYL_UNLIKELY(yyl_seen - yyl_best.yyl_length > YYL_LONG_BACK_UP))
        yyl_note_failure(yyl_best.yyl_length, yyl_seen YYL_AND_ARG);
#endif
    return yyl_best;
}
