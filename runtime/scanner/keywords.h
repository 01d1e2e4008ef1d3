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

        return (yy_differ & YY_ALL_LANES >> YY_LANE_BITS * (YY_VECTOR_SIZE - yy_length)) == 0;
    }
#endif
    for (yy_at = 0; yy_at < yy_length; yy_at++)
        if (((unsigned char)yy_word[yy_at] | yy_fold) != yy_spelled[yy_at])
            return 0;
    return 1;
}

/* Looks a word up in the hash table that starts at yy_first_slot. */
static YY_INLINE size_t yy_find_keyword(const char *yy_word, size_t yy_length, int yy_fold,
                                        size_t yy_first_slot, unsigned long yy_multiplier,
                                        int yy_bits YY_AND_PARAM)
{
    const size_t yy_keyword =
        yy_keyword_slots[yy_first_slot + YY_WORD_SLOT((const unsigned char *)yy_word, yy_length,
                                                      (unsigned)yy_fold, yy_multiplier, yy_bits)];

    if (yy_keyword == YY_NO_KEYWORD || yy_keyword == YY_SEVERAL_KEYWORDS)
        return yy_keyword;
    return YY_UNLIKELY(!yy_is_keyword(yy_keyword, yy_word, yy_length, yy_fold YY_AND_ARG))
               ? YY_NO_KEYWORD
               : yy_keyword;
}

#define YY_KEYWORD(fold, first_slot, multiplier, bits) \
    yy_find_keyword(yy_bp, (size_t)(yy_cp - yy_bp), fold, first_slot, multiplier, bits YY_AND_ARG)
