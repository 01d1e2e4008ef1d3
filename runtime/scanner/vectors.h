#define YY_VECTOR_SIZE 16
#if YYS_VECTORS

/* Tests on a vector of bytes. A test sets each byte of its result to all ones or to zero, and
 * YY_LANES packs that into an integer. */
#if defined YY_SSE2
typedef __m128i yy_vector;
typedef unsigned yy_lanes;
#define YY_LANE_BITS 1
#define YY_ALL_LANES 0xFFFFU
#define YY_LOAD(text) _mm_loadu_si128((const __m128i *)(const void *)(text))
#define YY_EACH(byte) _mm_set1_epi8((char)(byte))
#define YY_OR(a, b) _mm_or_si128((a), (b))
#define YY_AND(a, b) _mm_and_si128((a), (b))
#define YY_EQUAL(a, b) _mm_cmpeq_epi8((a), (b))
/* SSE2 compares signed bytes only, so the range is first moved to end at 127. */
#define YY_IN(bytes, low, high) \
    _mm_cmpgt_epi8(_mm_add_epi8((bytes), YY_EACH(127 - (high))), YY_EACH(126 - (high) + (low)))
#define YY_LANES(test) ((yy_lanes)_mm_movemask_epi8(test))

static YY_INLINE size_t yy_first_lane(yy_lanes yy_marked)
{
    /* gcc would spend a cycle, on which the next token waits, to widen __builtin_ctz's int. */
    size_t yy_index;
    __asm__("rep; bsf{l %1, %k0| %k0, %1}" : "=r"(yy_index) : "r"(yy_marked) : "cc");
    return yy_index;
}

static YY_INLINE unsigned yy_sum_of(yy_vector yy_bytes)
{
    const yy_vector yy_halves = _mm_sad_epu8(yy_bytes, _mm_setzero_si128());

    return (unsigned)_mm_cvtsi128_si32(_mm_add_epi32(yy_halves, _mm_srli_si128(yy_halves, 8)));
}
#elif defined YY_NEON
typedef uint8x16_t yy_vector;
typedef uint64_t yy_lanes;
#define YY_LANE_BITS 4
#define YY_ALL_LANES (~(yy_lanes)0)
#define YY_LOAD(text) vld1q_u8((const uint8_t *)(text))
#define YY_EACH(byte) vdupq_n_u8((uint8_t)(byte))
#define YY_OR(a, b) vorrq_u8((a), (b))
#define YY_AND(a, b) vandq_u8((a), (b))
#define YY_EQUAL(a, b) vceqq_u8((a), (b))
#define YY_IN(bytes, low, high) vcleq_u8(vsubq_u8((bytes), YY_EACH(low)), YY_EACH((high) - (low)))
#define YY_LANES(test) \
    vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(test), 4)), 0)
#define yy_first_lane(marked) ((size_t)__builtin_ctzll(marked) / YY_LANE_BITS)
#define yy_sum_of(bytes) ((unsigned)vaddvq_u8(bytes))
#endif

#define YY_IS(bytes, byte) YY_EQUAL(bytes, YY_EACH(byte))
#define YY_FOLD(bytes) YY_OR(bytes, YY_EACH(0x20))
#define YY_UNTIL(test) YY_LANES(test)
#define YY_WHILE(test) (YY_LANES(test) ^ YY_ALL_LANES)
#endif
