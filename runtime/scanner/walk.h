/* Matching by the tables. It handles all that can happen: a refill, a NUL, the end of the input. */

struct yy_match {
    int yy_rule; /* or YY_END_OF_INPUT */
    size_t yy_length;
};

#if YYS_LINE_START
#define YY_START_INDEX (2 * YY_START + (YY_AT_BOL() != 0))
#else
#define YY_START_INDEX YY_START
#endif

/* The DFA's next state, or 0 if the match can go no further. */
static YY_INLINE size_t yy_step(size_t yy_state, unsigned char yy_byte)
{
    const size_t yy_class = yy_dfa_class[yy_byte];
#if YYS_FULL_TABLES
    return (size_t)yy_dfa_rows[yy_state * YY_CLASS_COUNT + yy_class];
#else
    const size_t yy_index = (size_t)yy_dfa_base[yy_state] + yy_class;

    if (yy_dfa_check[yy_index] == yy_class)
        return (size_t)yy_dfa_next[yy_index];
    return (size_t)yy_dfa_rows[(size_t)yy_dfa_model[yy_state] + yy_class];
#endif
}

#if YYS_REJECT
static void yy_grow_trail(YY_PARAM)
{
    YY_GUTS;
    void *yy_grown = yy_grow_array(YY_G(yy_trail), &YY_G(yy_trail_max), sizeof(int) YY_AND_ARG);

    if (!yy_grown)
        YY_FATAL_ERROR("out of dynamic memory in yylex()");
    YY_G(yy_trail) = (int *)yy_grown;
}

#endif
/* Finds the longest match at yy_from. A refill may move it, so yy_c_buf_p says where it starts.
 * The walk goes on in the state that the refill interrupted, and never reads for a state that has
 * no way out: at a terminal, that read would wait. */
#if YYS_CODE
YY_NOINLINE
#endif
static struct yy_match yy_walk(char *yy_from YY_AND_PARAM)
{
    YY_GUTS;
    struct yy_match yy_best = {YY_END_OF_INPUT, 0};
    size_t yy_state = (size_t)yy_dfa_start[YY_START_INDEX];
    size_t yy_seen = 0;
#if !YYS_REJECT && !YYS_DEBUG
    size_t yy_before = 0;
#endif

#if !YYS_YYMORE
    YY_G(yy_token) = yy_from;
#endif
    YY_G(yy_c_buf_p) = yy_from;
    YY_G(yy_hold_char) = *yy_from;
    do {
        const unsigned char *yy_text = (const unsigned char *)YY_G(yy_c_buf_p);
        const size_t yy_available = (size_t)(YY_CURRENT_BUFFER->yy_buf_end - YY_G(yy_c_buf_p));

        while (yy_seen < yy_available) {
#if YYS_DEBUG
            if (yy_flex_debug && yy_text[yy_seen] == '\0' && !yy_dfa_is_final[yy_state])
                fputs("--(end of buffer or a NUL)\n", stderr);
#endif
            yy_state = yy_step(yy_state, yy_text[yy_seen]);
            if (yy_state == 0)
                return yy_best;
#if YYS_REJECT
            if (YY_UNLIKELY(yy_seen == YY_G(yy_trail_max)))
                yy_grow_trail(YY_ARG);
            YY_G(yy_trail)[yy_seen] = (int)yy_state;
#endif
            yy_seen++;
#if !YYS_REJECT && !YYS_DEBUG
            /* While the state stays the same, no step has to wait for the one before it. */
            if (yy_state == yy_before) {
                while (yy_seen < yy_available && yy_step(yy_before, yy_text[yy_seen]) == yy_before)
                    yy_seen++;
            }
            yy_before = yy_state;
#endif
            if (yy_dfa_rule[yy_state] != 0) {
                yy_best.yy_rule = yy_dfa_rule[yy_state];
                yy_best.yy_length = yy_seen;
            }
        }
        if (yy_dfa_is_final[yy_state])
            break;
#if YYS_DEBUG
        if (yy_flex_debug)
            fputs("--(end of buffer or a NUL)\n", stderr);
#endif
    } while (yy_refill(YY_ARG));
    return yy_best;
}
