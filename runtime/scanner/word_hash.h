/* The slot of a word among 2^bits, from its length and four of its bytes. `fold` is 0x20 to ignore
 * case, or else 0. The generator picks the multiplier that parts its keywords best. */
#define YY_WORD_SLOT(word, length, fold, multiplier, bits)                                    \
    (((((unsigned long)(word)[0] | (unsigned long)(word)[((length) + 2) / 4] << 8 |           \
        (unsigned long)(word)[(length) / 2] << 16 | (unsigned long)(word)[(length)-1] << 24 | \
        (fold)*0x01010101UL) +                                                                \
       (length)) *                                                                            \
      (multiplier)&0xFFFFFFFFUL) >>                                                           \
     (32 - (bits)))

/* What a slot can hold besides the number of a keyword. */
#define YY_NO_KEYWORD 0
#define YY_SEVERAL_KEYWORDS 1
#define YY_FIRST_KEYWORD 2
