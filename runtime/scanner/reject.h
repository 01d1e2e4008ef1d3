/* Takes the token back, and finds the next best match along the trail that yy_walk left: a later
 * rule of the same length, or else a shorter match. It starts at yy_c_buf_p. */
static struct yy_match yy_next_best(YY_PARAM)
{
    YY_GUTS;
    struct yy_match yy_best;
    const size_t yy_available = (size_t)(YY_CURRENT_BUFFER->yy_buf_end - YY_G(yy_token));

    YY_G(yy_rejections)++;
    for (; YY_G(yy_trail_length) > 0; YY_G(yy_trail_length)--, YY_G(yy_rejections) = 0) {
        const int yy_state = YY_G(yy_trail)[YY_G(yy_trail_length) - 1];

        yy_best.yy_rule = yy_dfa_choices[yy_dfa_first_choice[yy_state] + YY_G(yy_rejections)];
        yy_best.yy_length = YY_G(yy_trail_length);
        if (yy_best.yy_rule != 0 && YY_MORE_ADJ + yy_best.yy_length <= yy_available) {
            yy_give_back(YY_MATCH_START YY_AND_ARG);
            return yy_best;
        }
    }
    YY_FATAL_ERROR("flex scanner jammed");
    yy_best.yy_rule = YY_END_OF_INPUT;
    yy_best.yy_length = 0;
    return yy_best;
}
