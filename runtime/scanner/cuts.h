/* The DFA takes the start of a character for stray bytes until the rest follows, so a rule such as
 * `..` can seem to match half of one. This gives the longest match that cuts no character.
 * The walk has read the whole of any character that it began. */
static struct yyl_match yyl_without_cuts(struct yyl_match yyl_found YYL_AND_PARAM)
{
    YYL_GUTS;
    const char *yyl_from = YY_G(yy_c_buf_p);
    const char *yyl_to = yyl_from + yyl_found.yyl_length;
    const char *yyl_stop = YY_CURRENT_BUFFER->yyl_buf_end;
    const char *yyl_at = yyl_from;
    size_t yyl_state = (size_t)yyl_dfa_start[YYL_START_INDEX];

    if (!yyl_cuts(yyl_to, yyl_from, yyl_stop))
        return yyl_found;
    while (yyl_at < yyl_to) {
        yyl_state = yyl_step(yyl_state, (unsigned char)*yyl_at++);
        if (yyl_dfa_rule[yyl_state] != 0 && !yyl_cuts(yyl_at, yyl_from, yyl_stop)) {
            yyl_found.yyl_rule = yyl_dfa_rule[yyl_state];
            yyl_found.yyl_length = (size_t)(yyl_at - yyl_from);
        }
    }
    return yyl_found;
}
