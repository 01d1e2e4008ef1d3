#define YY_SPLIT_STEP(state, at)                          \
    (size_t) yy_split_next[(state)*YY_SPLIT_CLASS_COUNT + \
                           yy_split_class[yy_spelling(at, yy_from, yy_to)]]

/* Finds the end of the head, in the match of a rule head/tail in which both vary in length. One
 * pass marks each place where the head can end. A second runs the reversed tail from the end of
 * the match, and stops at the first mark where the tail can start. */
static char *yy_split(char *yy_from, const char *yy_to, size_t yy_head, size_t yy_tail YY_AND_PARAM)
{
    YY_GUTS;
    const size_t yy_length = (size_t)(yy_to - yy_from);
    size_t yy_at;

    while (yy_length >= YY_G(yy_head_ends_max)) {
        void *yy_grown = yy_grow_array(YY_G(yy_head_ends), &YY_G(yy_head_ends_max), 1 YY_AND_ARG);
        if (!yy_grown) {
            YY_FATAL_ERROR("out of dynamic memory in yylex()");
            return yy_from;
        }
        YY_G(yy_head_ends) = (unsigned char *)yy_grown;
    }
    for (yy_at = 0; yy_at < yy_length; yy_at++) {
        YY_G(yy_head_ends)[yy_at] = yy_split_accepts[yy_head];
        yy_head = YY_SPLIT_STEP(yy_head, yy_from + yy_at);
    }
    YY_G(yy_head_ends)[yy_length] = yy_split_accepts[yy_head];
    for (; yy_at > 0 && !(YY_G(yy_head_ends)[yy_at] && yy_split_accepts[yy_tail]); yy_at--)
        yy_tail = YY_SPLIT_STEP(yy_tail, yy_from + yy_at - 1);
    return yy_from + yy_at;
}
