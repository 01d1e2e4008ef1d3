#define YYL_SPLIT_STEP(state, at)                           \
    (size_t) yyl_split_next[(state)*YYL_SPLIT_CLASS_COUNT + \
                            yyl_split_class[yyl_spelling(at, yyl_from, yyl_to)]]

/* Finds the end of the head, in the match of a rule head/tail in which both vary in length. One
 * pass marks each place where the head can end. A second runs the reversed tail from the end of
 * the match, and stops at the first mark where the tail can start. */
static char *yyl_split(char *yyl_from, const char *yyl_to, size_t yyl_head,
                       size_t yyl_tail YYL_AND_PARAM)
{
    YYL_GUTS;
    const size_t yyl_length = (size_t)(yyl_to - yyl_from);
    size_t yyl_at;

    while (yyl_length >= YYL_G(yyl_head_ends_max)) {
        void *yyl_grown =
            yyl_grow_array(YYL_G(yyl_head_ends), &YYL_G(yyl_head_ends_max), 1 YYL_AND_ARG);
        if (!yyl_grown) {
            YYL_FAIL(YYL_NO_MEMORY, "out of dynamic memory in yylex()");
            return yyl_from;
        }
        YYL_G(yyl_head_ends) = (unsigned char *)yyl_grown;
    }
    for (yyl_at = 0; yyl_at < yyl_length; yyl_at++) {
        YYL_G(yyl_head_ends)[yyl_at] = yyl_split_accepts[yyl_head];
        yyl_head = YYL_SPLIT_STEP(yyl_head, yyl_from + yyl_at);
    }
    YYL_G(yyl_head_ends)[yyl_length] = yyl_split_accepts[yyl_head];
    for (; yyl_at > 0 && !(YYL_G(yyl_head_ends)[yyl_at] && yyl_split_accepts[yyl_tail]); yyl_at--)
        yyl_tail = YYL_SPLIT_STEP(yyl_tail, yyl_from + yyl_at - 1);
    return yyl_from + yyl_at;
}
