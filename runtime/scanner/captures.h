/* Named groups. A tagged DFA runs over the match, and leaves the offsets of capture c in registers
 * 2c and 2c + 1, or -1 if the group took no part. */

struct yyl_capture {
    char *text;
    int length;
};

#define yycapture(name) yyl_get_capture(YYL_CAPTURE_##name YYL_AND_ARG)

static YYL_INLINE void yyl_run_moves(int *yyl_register, int yyl_program, int yyl_offset)
{
    int yyl_move;

    for (yyl_move = yyl_tag_program[yyl_program]; yyl_move < yyl_tag_program[yyl_program + 1];
         yyl_move++) {
        const int yyl_source = yyl_tag_source[yyl_move];
        yyl_register[yyl_tag_target[yyl_move]] =
            yyl_source < 0 ? yyl_offset : yyl_register[yyl_source];
    }
}

/* State 0 serves a rule that has no groups, but shares its action with one that has. */
static void yyl_find_captures(const char *yyl_from, const char *yyl_to,
                              size_t yyl_state YYL_AND_PARAM)
{
    YYL_GUTS;
    int yyl_at;

    for (yyl_at = 0; yyl_at < YYL_REGISTER_COUNT; yyl_at++)
        YYL_G(yyl_registers)[yyl_at] = -1;
    for (yyl_at = 0; yyl_at < yyl_to - yyl_from; yyl_at++) {
        const size_t yyl_edge = yyl_state * YYL_TAG_CLASS_COUNT +
                                yyl_tag_class[yyl_spelling(yyl_from + yyl_at, yyl_from, yyl_to)];
        yyl_run_moves(YYL_G(yyl_registers), yyl_tag_on_edge[yyl_edge], yyl_at);
        yyl_state = (size_t)yyl_tag_next[yyl_edge];
    }
    yyl_run_moves(YYL_G(yyl_registers), yyl_tag_at_end[yyl_state], yyl_at);
}

/* A capture is a part of yytext, and so yyless cuts it short. */
static struct yyl_capture yyl_get_capture(size_t yyl_index YYL_AND_PARAM)
{
    YYL_GUTS;
    struct yyl_capture yyl_result = {NULL, 0};
    const int yyl_limit = (int)yyleng;
    const int *yyl_range = &YYL_G(yyl_registers)[2 * yyl_index];

    if (yyl_range[0] >= 0) {
        const int yyl_first = YYL_MATCH_INDEX + yyl_range[0];
        const int yyl_last = YYL_MATCH_INDEX + yyl_range[1];

        yyl_result.text = yytext + (yyl_first < yyl_limit ? yyl_first : yyl_limit);
        if (yyl_first < yyl_limit)
            yyl_result.length = (yyl_last < yyl_limit ? yyl_last : yyl_limit) - yyl_first;
    }
    return yyl_result;
}
