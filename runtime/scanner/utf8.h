#if YYL_WITH_UNICODE || YYL_WITH_PARSER
#define YYL_IS_CONTINUATION(byte) (((byte)&0xC0) == 0x80)

/* The length of the UTF-8 sequence at yyl_at, or 0 if it is invalid or not complete by yyl_to. */
static int yyl_sequence_length(const char *yyl_at, const char *yyl_to)
{
    const int yyl_lead = (unsigned char)*yyl_at;
    const int yyl_length = yyl_lead < 0xE0 ? 2 : yyl_lead < 0xF0 ? 3 : 4;
    /* The second byte rules out overlong forms, surrogates, and what lies beyond U+10FFFF. */
    const int yyl_least = yyl_lead == 0xE0 ? 0xA0 : yyl_lead == 0xF0 ? 0x90 : 0x80;
    const int yyl_most = yyl_lead == 0xED ? 0x9F : yyl_lead == 0xF4 ? 0x8F : 0xBF;
    int yyl_index;

    if (yyl_lead < 0x80)
        return 1;
    if (yyl_lead < 0xC2 || yyl_lead > 0xF4 || yyl_to - yyl_at < yyl_length ||
        (unsigned char)yyl_at[1] < yyl_least || (unsigned char)yyl_at[1] > yyl_most)
        return 0;
    for (yyl_index = 2; yyl_index < yyl_length; yyl_index++)
        if (!YYL_IS_CONTINUATION(yyl_at[yyl_index]))
            return 0;
    return yyl_length;
}

#endif
#if YYL_WITH_UNICODE
/* A byte of a match as the patterns spell it: 0xFF, if it belongs to no valid character. */
static YYL_INLINE unsigned char yyl_spelling(const char *yyl_at, const char *yyl_from,
                                             const char *yyl_to)
{
    const char *yyl_lead = yyl_at;

    if ((unsigned char)*yyl_at < 0x80)
        return (unsigned char)*yyl_at;
    while (yyl_lead > yyl_from && yyl_at - yyl_lead < 3 && YYL_IS_CONTINUATION(*yyl_lead))
        yyl_lead--;
    return yyl_at - yyl_lead < yyl_sequence_length(yyl_lead, yyl_to) ? (unsigned char)*yyl_at
                                                                     : 0xFF;
}

/* Whether a match that ended at yyl_at would cut a character in two. */
static YYL_INLINE int yyl_cuts(const char *yyl_at, const char *yyl_from, const char *yyl_to)
{
    return YYL_IS_CONTINUATION(*yyl_at) && yyl_spelling(yyl_at, yyl_from, yyl_to) != 0xFF;
}
#else
#define yyl_spelling(at, from, to) ((unsigned char)*(at))
#endif
