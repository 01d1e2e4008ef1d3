/* Keywords are not followed byte by byte. The scanner passes over the whole word as it would over
 * an identifier, and then looks it up. */
#include "word_hash.h"

static YY_INLINE int yy_is_keyword(size_t yy_keyword, const char *yy_word, size_t yy_length,
                                   int yy_fold YY_AND_PARAM)
{
    YY_GUTS;
    const unsigned char *yy_spelled = yy_keyword_text + yy_keyword_start[yy_keyword];
    size_t yy_at;

    if (yy_length != yy_keyword_length[yy_keyword])
        return 0;
#ifdef YY_LANES
    if (!YY_UNLIKELY(yy_length > YY_VECTOR_SIZE || yy_word >= YY_G(yy_wide_end))) {
        const yy_vector yy_v = YY_OR(YY_LOAD(yy_word), YY_EACH(yy_fold));
        const yy_lanes yy_differ = YY_LANES(YY_EQUAL(yy_v, YY_LOAD(yy_spelled))) ^ YY_ALL_LANES;

        return yy_differ == 0 || yy_first_lane(yy_differ) >= yy_length;
    }
#endif
    for (yy_at = 0; yy_at < yy_length; yy_at++)
        if (((unsigned char)yy_word[yy_at] | yy_fold) != yy_spelled[yy_at])
            return 0;
    return 1;
}

/* Sets yy_keyword, from the hash table that starts at `first_slot`. */
#define YY_LOOK_UP(first_slot, fold, samples, multiplier, bits)                               \
    do {                                                                                      \
        const size_t yy_length = (size_t)(yy_cp - yy_bp);                                     \
        const unsigned long yy_key =                                                          \
            YY_WORD_KEY((unsigned char *)yy_bp, yy_length, fold, samples);                    \
        YY_STOP_AT_NUL();                                                                     \
        yy_keyword = yy_keyword_slots[(first_slot) + YY_WORD_SLOT(yy_key, multiplier, bits)]; \
        if (yy_keyword != YY_NO_KEYWORD &&                                                    \
            YY_UNLIKELY(!yy_is_keyword(yy_keyword, yy_bp, yy_length, fold YY_AND_ARG))) {     \
            if (yy_keyword == YY_SEVERAL_KEYWORDS)                                            \
                goto yy_use_tables;                                                           \
            yy_keyword = YY_NO_KEYWORD;                                                       \
        }                                                                                     \
    } while (0)

/* For a keyword whose action only returns a constant. */
#define YY_RETURN_KEYWORD()                        \
    do {                                           \
        yy_take(yy_bp, yy_cp, yy_c, 0 YY_AND_ARG); \
        yy_act = yy_keyword_rule[yy_keyword];      \
        goto yy_return_constant;                   \
    } while (0)
