/* Whether a match can have this length. The action may have flushed the text. */
static int yy_can_end(const char *yy_from, size_t yy_length, const char *yy_stop)
{
    if (yy_length > (size_t)(yy_stop - yy_from))
        return 0;
#if YYS_UNICODE
    /* The DFA takes the start of a character for stray bytes, until the rest follows. */
    return !YY_IS_CONTINUATION(yy_from[yy_length]) ||
           yy_spelling(yy_from + yy_length, yy_from, yy_stop) == 0xFF;
#else
    return 1;
#endif
}

/* Takes the token back, and finds the next best match along the trail that yy_walk left: a later
 * rule of the same length, or else a shorter match. It starts at yy_c_buf_p. */
static struct yy_match yy_next_best(YY_PARAM)
{
    YY_GUTS;
    struct yy_match yy_best;
    const char *yy_stop = YY_CURRENT_BUFFER->yy_buf_end;

    yy_give_back(YY_MORE_ADJ <= (size_t)(yy_stop - YY_G(yy_token)) ? YY_MATCH_START
                                                                   : YY_G(yy_token) YY_AND_ARG);
    YY_G(yy_rejections)++;
    for (; YY_G(yy_trail_length) > 0; YY_G(yy_trail_length)--, YY_G(yy_rejections) = 0) {
        const int yy_state = YY_G(yy_trail)[YY_G(yy_trail_length) - 1];

        yy_best.yy_rule = yy_dfa_choices[yy_dfa_first_choice[yy_state] + YY_G(yy_rejections)];
        yy_best.yy_length = YY_G(yy_trail_length);
        if (yy_best.yy_rule != 0 && yy_can_end(YY_G(yy_c_buf_p), yy_best.yy_length, yy_stop))
            return yy_best;
    }
    YY_FATAL_ERROR("flex scanner jammed");
    yy_best.yy_rule = YY_END_OF_INPUT;
    yy_best.yy_length = 0;
    return yy_best;
}
