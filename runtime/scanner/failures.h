/* Keeps scanning linear, after Reps, "Maximal-munch tokenization in linear time" (1998).
 *
 * The DFA can run far beyond a match only on a detour: a cycle of states that accept nothing. After
 * a long back-up, the buffer remembers the states of that kind from which nothing more was found.
 * It has a row of bits for them at a checkpoint every few bytes, up to yyl_failures_end, and a
 * match that comes to a checkpoint in such a state stops. yyl_set_end forgets all this. */

#define YYL_LONG_BACK_UP 64
#define YYL_ROW_SIZE (((size_t)YYL_DETOUR_COUNT + 7) / 8)
#define YYL_STRIDE (16 * (YYL_ROW_SIZE / 16 + 1)) /* so the rows are smaller than the text */
#define YYL_UNBOUNDED ((size_t)-1)

#define YYL_FAILURES_FOLLOW(at) YYL_UNLIKELY((at) < YY_CURRENT_BUFFER->yyl_failures_end)

/* The number of checkpoints up to a place in the buffer. */
#define YYL_ROWS_TO(at) ((size_t)((at)-YY_CURRENT_BUFFER->yy_ch_buf) / YYL_STRIDE)

static void yyl_clear_rows(size_t yyl_first, size_t yyl_end YYL_AND_PARAM)
{
    YYL_GUTS;

    if (yyl_first < yyl_end)
        memset(YY_CURRENT_BUFFER->yyl_failures + yyl_first * YYL_ROW_SIZE, 0,
               (yyl_end - yyl_first) * YYL_ROW_SIZE);
}

/* Text that is given back may have been changed, so the failures before its end do not hold. The
 * rows before its start will be cleared if they too are reached again. */
static YYL_INLINE void yyl_forget_failures(const char *yyl_from, const char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;
    const char *yyl_end = YY_CURRENT_BUFFER->yyl_failures_end;

    if (YYL_FAILURES_FOLLOW(yyl_from))
        yyl_clear_rows(YYL_ROWS_TO(yyl_from),
                       YYL_ROWS_TO(yyl_to < yyl_end ? yyl_to : yyl_end) YYL_AND_ARG);
}

/* Follows the DFA from yy_c_buf_p through the rows, and gives the length at which it meets a known
 * failure, or YYL_UNBOUNDED. All that it passes beyond the length yyl_matched becomes one. */
static size_t yyl_trace_failures(size_t yyl_matched YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;
    const char *yyl_from = YY_G(yy_c_buf_p), *yyl_at = yyl_from;
    size_t yyl_state = (size_t)yyl_dfa_start[YYL_START_INDEX];

    while (yyl_at < yyl_buffer->yyl_failures_end && yyl_state != 0) {
        yyl_state = yyl_step(yyl_state, (unsigned char)*yyl_at++);
        if ((size_t)(yyl_at - yyl_buffer->yy_ch_buf) % YYL_STRIDE == 0 &&
            yyl_dfa_kind[yyl_state] >= YYL_FIRST_DETOUR) {
            const size_t yyl_bit = (size_t)yyl_dfa_kind[yyl_state] - YYL_FIRST_DETOUR;
            unsigned char *yyl_byte =
                yyl_buffer->yyl_failures + (YYL_ROWS_TO(yyl_at) - 1) * YYL_ROW_SIZE + yyl_bit / 8;

            if (*yyl_byte >> yyl_bit % 8 & 1)
                return (size_t)(yyl_at - yyl_from);
            if ((size_t)(yyl_at - yyl_from) > yyl_matched)
                *yyl_byte = (unsigned char)(*yyl_byte | 1 << yyl_bit % 8);
        }
    }
    return YYL_UNBOUNDED;
}

/* Notes that the DFA read yyl_seen bytes for a shorter match. Without memory, only time is lost. */
YYL_NOINLINE static void yyl_note_failure(size_t yyl_matched, size_t yyl_seen YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_buffer = YY_CURRENT_BUFFER;
    const size_t yyl_rows = YYL_ROWS_TO(YY_G(yy_c_buf_p) + yyl_seen);
    const size_t yyl_known = YYL_ROWS_TO(yyl_buffer->yyl_failures_end);

    while (yyl_buffer->yyl_failures_max < yyl_rows * YYL_ROW_SIZE) {
        void *yyl_grown =
            yyl_grow_array(yyl_buffer->yyl_failures, &yyl_buffer->yyl_failures_max, 1 YYL_AND_ARG);
        if (!yyl_grown)
            return;
        yyl_buffer->yyl_failures = (unsigned char *)yyl_grown;
    }
    yyl_clear_rows(yyl_known, yyl_rows YYL_AND_ARG);
    if (yyl_rows > yyl_known)
        yyl_buffer->yyl_failures_end = yyl_buffer->yy_ch_buf + yyl_rows * YYL_STRIDE;
    yyl_trace_failures(yyl_matched YYL_AND_ARG);
}
