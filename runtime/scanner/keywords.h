/* Keywords are not followed byte by byte. The scanner passes over the whole word as it would over
 * an identifier, and then looks it up. */
#include "word_hash.h"

static YYL_INLINE int yyl_is_keyword(size_t yyl_keyword, const char *yyl_word, size_t yyl_length,
                                     int yyl_fold YYL_AND_PARAM)
{
    YYL_GUTS;
    const unsigned char *yyl_spelled = yyl_keyword_text + yyl_keyword_start[yyl_keyword];
    size_t yyl_at;

    if (yyl_length != yyl_keyword_length[yyl_keyword])
        return 0;
#ifdef YYL_LANES
    if (!YYL_UNLIKELY(yyl_length > YYL_VECTOR_SIZE || yyl_word >= YYL_G(yyl_vector_end))) {
        const yyl_vector yyl_v = YYL_OR(YYL_LOAD(yyl_word), YYL_EACH(yyl_fold));
        const yyl_lanes yyl_differ =
            YYL_LANES(YYL_EQUAL(yyl_v, YYL_LOAD(yyl_spelled))) ^ YYL_ALL_LANES;

        return yyl_differ == 0 || yyl_first_lane(yyl_differ) >= yyl_length;
    }
#endif
    for (yyl_at = 0; yyl_at < yyl_length; yyl_at++)
        if (((unsigned char)yyl_word[yyl_at] | yyl_fold) != yyl_spelled[yyl_at])
            return 0;
    return 1;
}

/* Sets yyl_keyword, from the hash table that starts at `first_slot`. */
#define YYL_LOOK_UP(first_slot, fold, samples, multiplier, bits)                                  \
    do {                                                                                          \
        const size_t yyl_length = (size_t)(yy_cp - yy_bp);                                        \
        const unsigned long yyl_key =                                                             \
            YYL_WORD_KEY((unsigned char *)yy_bp, yyl_length, fold, samples);                      \
        YYL_STOP_AT_NUL();                                                                        \
        yyl_keyword = yyl_keyword_slots[(first_slot) + YYL_WORD_SLOT(yyl_key, multiplier, bits)]; \
        if (yyl_keyword != YYL_NO_KEYWORD &&                                                      \
            YYL_UNLIKELY(!yyl_is_keyword(yyl_keyword, yy_bp, yyl_length, fold YYL_AND_ARG))) {    \
            if (yyl_keyword == YYL_SEVERAL_KEYWORDS)                                              \
                goto yyl_use_tables;                                                              \
            yyl_keyword = YYL_NO_KEYWORD;                                                         \
        }                                                                                         \
    } while (0)

/* For a keyword whose action only returns a constant. The user's YY_BREAK may fall into the next
 * action, which only the main switch can do. */
#define YYL_RETURN_KEYWORD()                          \
    do {                                              \
        yyl_take(yy_bp, yy_cp, yyl_c, 0 YYL_AND_ARG); \
        yy_act = yyl_keyword_rule[yyl_keyword];       \
        if (!YYL_BREAK_IS_OURS)                       \
            goto yyl_do_action;                       \
        goto yyl_return_constant;                     \
    } while (0)
