/* The hash of a word mixes its length with two, three or four of its bytes, as `samples` says.
 * `fold` is 0x20 to ignore case, or else 0. The generator picks the fewest samples, and the
 * multiplier, that part its keywords well. */
#define YYL_WORD_KEY(word, length, fold, samples)                                              \
    (((unsigned long)(word)[(length)-1] << 16 | (unsigned long)(word)[0] << 8 |                \
      ((samples) > 2 ? (unsigned long)(word)[(length) / 2] << 24 : 0) |                        \
      ((samples) > 3 ? (unsigned long)(word)[((length) + 2) / 4] : 0) | (fold)*0x01010101UL) + \
     (length))

#define YYL_WORD_SLOT(key, multiplier, bits) (((key) * (multiplier)&0xFFFFFFFFUL) >> (32 - (bits)))

/* What a slot can hold besides the number of a keyword. */
#define YYL_NO_KEYWORD 0
#define YYL_SEVERAL_KEYWORDS 1
#define YYL_FIRST_KEYWORD 2
