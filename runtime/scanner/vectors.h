#define YYL_VECTOR_SIZE 16
#if YYL_WITH_VECTORS

/* Tests on a vector of bytes. A test sets each byte of its result to all ones or to zero, and
 * YYL_LANES packs that into an integer. */
#if defined YYL_SSE2
typedef __m128i yyl_vector;
typedef unsigned yyl_lanes;
#define YYL_LANE_BITS 1
#define YYL_ALL_LANES 0xFFFFU
#define YYL_LOAD(text) _mm_loadu_si128((const __m128i *)(const void *)(text))
#define YYL_EACH(byte) _mm_set1_epi8((char)(byte))
#define YYL_OR(a, b) _mm_or_si128((a), (b))
#define YYL_AND(a, b) _mm_and_si128((a), (b))
#define YYL_EQUAL(a, b) _mm_cmpeq_epi8((a), (b))
/* SSE2 compares signed bytes only, so the range is first moved to end at 127. The bytes beyond
 * ASCII need no test, since YYL_LANES reads only the top bits. */
#define YYL_IN(bytes, low, high)                                                                   \
    ((low) == 128 && (high) == 255 ? (bytes)                                                       \
                                   : _mm_cmpgt_epi8(_mm_add_epi8((bytes), YYL_EACH(127 - (high))), \
                                                    YYL_EACH(126 - (high) + (low))))
#define YYL_LANES(test) ((yyl_lanes)_mm_movemask_epi8(test))

static YYL_INLINE size_t yyl_first_lane(yyl_lanes yyl_marked)
{
    /* gcc would spend a cycle, on which the next token waits, to widen __builtin_ctz's int. */
    size_t yyl_index;
    __asm__("rep; bsf{l %1, %k0| %k0, %1}" : "=r"(yyl_index) : "r"(yyl_marked) : "cc");
    return yyl_index;
}

static YYL_INLINE unsigned yyl_sum_of(yyl_vector yyl_bytes)
{
    const yyl_vector yyl_halves = _mm_sad_epu8(yyl_bytes, _mm_setzero_si128());

    return (unsigned)_mm_cvtsi128_si32(_mm_add_epi32(yyl_halves, _mm_srli_si128(yyl_halves, 8)));
}
#elif defined YYL_NEON
/* In the compiler's own notation, since <arm_neon.h> would take names such as float32_t. */
typedef unsigned char yyl_vector __attribute__((__vector_size__(YYL_VECTOR_SIZE)));
typedef __UINT64_TYPE__ yyl_lanes;
#define YYL_LANE_BITS 4
#define YYL_ALL_LANES (~(yyl_lanes)0)
#define YYL_LOAD(text) yyl_load_vector(text)
#define YYL_EACH(byte) yyl_repeat((unsigned char)(byte))
#define YYL_OR(a, b) ((a) | (b))
#define YYL_AND(a, b) ((a) & (b))
#define YYL_EQUAL(a, b) ((yyl_vector)((a) == (b)))
#define YYL_IN(bytes, low, high) ((yyl_vector)((bytes)-YYL_EACH(low) <= YYL_EACH((high) - (low))))
#define YYL_LANES(test) yyl_pack_lanes(test)
#define yyl_first_lane(marked) ((size_t)__builtin_ctzll(marked) / YYL_LANE_BITS)

static YYL_INLINE yyl_vector yyl_load_vector(const void *yyl_text)
{
    yyl_vector yyl_bytes;

    __builtin_memcpy(&yyl_bytes, yyl_text, sizeof yyl_bytes);
    return yyl_bytes;
}

static YYL_INLINE yyl_vector yyl_repeat(unsigned char yyl_byte)
{
    const yyl_vector yyl_zeros = {0};
    return yyl_zeros + yyl_byte;
}

static YYL_INLINE yyl_lanes yyl_pack_lanes(yyl_vector yyl_test)
{
    yyl_lanes yyl_packed;

    __asm__("shrn %0.8b, %1.8h, #4" : "=w"(yyl_packed) : "w"(yyl_test));
    return yyl_packed;
}

static YYL_INLINE unsigned yyl_sum_of(yyl_vector yyl_bytes)
{
    __asm__("addv %b0, %0.16b" : "+w"(yyl_bytes));
    return yyl_bytes[0];
}
#endif

#define YYL_IS(bytes, byte) YYL_EQUAL(bytes, YYL_EACH(byte))
#define YYL_FOLD(bytes) YYL_OR(bytes, YYL_EACH(0x20))
#define YYL_UNTIL(test) YYL_LANES(test)
#define YYL_WHILE(test) (YYL_LANES(test) ^ YYL_ALL_LANES)
#endif
