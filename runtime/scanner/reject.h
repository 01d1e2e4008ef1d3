/* Whether a match can have this length. The action may have flushed the text. */
static int yyl_can_end(const char *yyl_from, size_t yyl_length, const char *yyl_stop)
{
    if (yyl_length > (size_t)(yyl_stop - yyl_from))
        return 0;
#if YYL_WITH_UNICODE
    return !yyl_cuts(yyl_from + yyl_length, yyl_from, yyl_stop);
#else
    return 1;
#endif
}

/* Takes the token back, and finds the next best match along the trail that yyl_walk left: a later
 * rule of the same length, or else a shorter match. It starts at yy_c_buf_p. */
static struct yyl_match yyl_next_best(YYL_PARAM)
{
    YYL_GUTS;
    struct yyl_match yyl_best;
    const char *yyl_stop = YY_CURRENT_BUFFER->yyl_buf_end;
    size_t yyl_kept = (size_t)YY_MORE_ADJ;

    if (yyl_kept > (size_t)(yyl_stop - YYL_G(yyl_token)))
        yyl_kept = 0;
    yyl_give_back(YYL_G(yyl_token) + yyl_kept YYL_AND_ARG);
    YYL_G(yyl_rejections)++;
    for (; YYL_G(yyl_trail_length) > 0; YYL_G(yyl_trail_length)--, YYL_G(yyl_rejections) = 0) {
        const int yyl_state = YYL_G(yyl_trail)[YYL_G(yyl_trail_length) - 1];

        yyl_best.yyl_rule =
            yyl_dfa_choices[yyl_dfa_first_choice[yyl_state] + YYL_G(yyl_rejections)];
        yyl_best.yyl_length = YYL_G(yyl_trail_length);
        if (yyl_best.yyl_rule != 0 && yyl_can_end(YY_G(yy_c_buf_p), yyl_best.yyl_length, yyl_stop))
            return yyl_best;
    }
    YYL_FAIL(YYL_JAMMED, "flex scanner jammed");
    yyl_best.yyl_rule = YYL_END_OF_INPUT;
    yyl_best.yyl_length = 0;
    return yyl_best;
}
