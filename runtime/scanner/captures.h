/* Named groups. A tagged DFA runs over the match, and leaves the offsets of capture c in registers
 * 2c and 2c + 1, or -1 if the group took no part. */

struct yy_capture {
    char *text;
    int length;
};

#define yycapture(name) yy_get_capture(YY_CAPTURE_##name YY_AND_ARG)

static YY_INLINE void yy_run_moves(int *yy_register, int yy_program, int yy_offset)
{
    int yy_move;

    for (yy_move = yy_tag_program[yy_program]; yy_move < yy_tag_program[yy_program + 1];
         yy_move++) {
        const int yy_source = yy_tag_source[yy_move];
        yy_register[yy_tag_target[yy_move]] = yy_source < 0 ? yy_offset : yy_register[yy_source];
    }
}

/* State 0 serves a rule that has no groups, but shares its action with one that has. */
static void yy_find_captures(const char *yy_from, const char *yy_to, size_t yy_state YY_AND_PARAM)
{
    YY_GUTS;
    int yy_at;

    for (yy_at = 0; yy_at < YY_REGISTER_COUNT; yy_at++)
        YY_G(yy_registers)[yy_at] = -1;
    for (yy_at = 0; yy_at < yy_to - yy_from; yy_at++) {
        const size_t yy_edge = yy_state * YY_TAG_CLASS_COUNT +
                               yy_tag_class[yy_spelling(yy_from + yy_at, yy_from, yy_to)];
        yy_run_moves(YY_G(yy_registers), yy_tag_on_edge[yy_edge], yy_at);
        yy_state = (size_t)yy_tag_next[yy_edge];
    }
    yy_run_moves(YY_G(yy_registers), yy_tag_at_end[yy_state], yy_at);
}

/* A capture is a part of yytext, and so yyless cuts it short. */
YY_UNUSED static struct yy_capture yy_get_capture(size_t yy_index YY_AND_PARAM)
{
    YY_GUTS;
    struct yy_capture yy_result = {NULL, 0};
    const int *yy_range = &YY_G(yy_registers)[2 * yy_index];

    if (yy_range[0] >= 0) {
        const int yy_first = YY_MATCH_INDEX + yy_range[0];
        const int yy_last = YY_MATCH_INDEX + yy_range[1];

        yy_result.text = yytext + (yy_first < yyleng ? yy_first : yyleng);
        if (yy_first < yyleng)
            yy_result.length = (yy_last < yyleng ? yy_last : yyleng) - yy_first;
    }
    return yy_result;
}
