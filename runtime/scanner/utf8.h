#if YYS_UNICODE
#define YY_IS_CONTINUATION(byte) (((byte)&0xC0) == 0x80)

/* The length of the UTF-8 sequence at yy_at, or 0 if it is invalid or not complete by yy_to. */
static int yy_sequence_length(const char *yy_at, const char *yy_to)
{
    const int yy_lead = (unsigned char)*yy_at;
    const int yy_length = yy_lead < 0xE0 ? 2 : yy_lead < 0xF0 ? 3 : 4;
    /* The second byte rules out overlong forms, surrogates, and what lies beyond U+10FFFF. */
    const int yy_least = yy_lead == 0xE0 ? 0xA0 : yy_lead == 0xF0 ? 0x90 : 0x80;
    const int yy_most = yy_lead == 0xED ? 0x9F : yy_lead == 0xF4 ? 0x8F : 0xBF;
    int yy_index;

    if (yy_lead < 0x80)
        return 1;
    if (yy_lead < 0xC2 || yy_lead > 0xF4 || yy_to - yy_at < yy_length ||
        (unsigned char)yy_at[1] < yy_least || (unsigned char)yy_at[1] > yy_most)
        return 0;
    for (yy_index = 2; yy_index < yy_length; yy_index++)
        if (!YY_IS_CONTINUATION(yy_at[yy_index]))
            return 0;
    return yy_length;
}

/* A byte of a match as the patterns spell it: 0xFF, if it belongs to no valid character. */
static YY_INLINE unsigned char yy_spelling(const char *yy_at, const char *yy_from,
                                           const char *yy_to)
{
    const char *yy_lead = yy_at;

    if ((unsigned char)*yy_at < 0x80)
        return (unsigned char)*yy_at;
    while (yy_lead > yy_from && yy_at - yy_lead < 3 && YY_IS_CONTINUATION(*yy_lead))
        yy_lead--;
    return yy_at - yy_lead < yy_sequence_length(yy_lead, yy_to) ? (unsigned char)*yy_at : 0xFF;
}
#else
#define yy_spelling(at, from, to) ((unsigned char)*(at))
#endif
