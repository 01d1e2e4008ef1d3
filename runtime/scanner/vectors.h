#if YYS_VECTORS
/* Tests on 16 bytes at once. A test sets each byte of its result to all ones or to zero. */
#if defined YY_SSE2
typedef __m128i yy_vector;
typedef unsigned yy_lanes; /* one bit for each byte */
#define YY_LANE_BITS 1
#define YY_ALL_LANES 0xFFFFU
#define YY_LOAD(text) _mm_loadu_si128((const __m128i *)(const void *)(text))
#define YY_EACH(byte) _mm_set1_epi8((char)(byte))
#define YY_OR(a, b) _mm_or_si128((a), (b))
#define YY_EQUAL(a, b) _mm_cmpeq_epi8((a), (b))
/* SSE2 compares signed bytes only, so the range is first moved to end at 127. */
#define YY_IN(bytes, low, high) \
    _mm_cmpgt_epi8(_mm_add_epi8((bytes), YY_EACH(127 - (high))), YY_EACH(126 - (high) + (low)))
#define YY_LANES(test) ((yy_lanes)_mm_movemask_epi8(test))
#define YY_FIRST_LANE(lanes) ((unsigned)__builtin_ctz(lanes))
#elif defined YY_NEON
typedef uint8x16_t yy_vector;
typedef uint64_t yy_lanes; /* four bits for each byte */
#define YY_LANE_BITS 4
#define YY_ALL_LANES (~(yy_lanes)0)
#define YY_LOAD(text) vld1q_u8((const uint8_t *)(text))
#define YY_EACH(byte) vdupq_n_u8((uint8_t)(byte))
#define YY_OR(a, b) vorrq_u8((a), (b))
#define YY_EQUAL(a, b) vceqq_u8((a), (b))
#define YY_IN(bytes, low, high) vcleq_u8(vsubq_u8((bytes), YY_EACH(low)), YY_EACH((high) - (low)))
#define YY_LANES(test) \
    vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(test), 4)), 0)
#define YY_FIRST_LANE(lanes) ((unsigned)__builtin_ctzll(lanes) / 4)
#endif

#ifdef YY_LANES
#define YY_IS(bytes, byte) YY_EQUAL(bytes, YY_EACH(byte))
#define YY_FOLD(bytes) YY_OR(bytes, YY_EACH(0x20))

/* Moves yy_cp to the first byte that `stops` marks in yy_v, or as near as whole vectors of the
 * buffer's text reach. The state's own transitions do the rest. */
#define YY_SKIP(stops)                         \
    while (yy_cp < YY_G(yy_wide_end)) {        \
        const yy_vector yy_v = YY_LOAD(yy_cp); \
        const yy_lanes yy_stops = (stops);     \
        if (yy_stops != 0) {                   \
            yy_cp += YY_FIRST_LANE(yy_stops);  \
            break;                             \
        }                                      \
        yy_cp += YY_VECTOR_SIZE;               \
    }
#define YY_SKIP_UNTIL(test) YY_SKIP(YY_LANES(test))
#define YY_SKIP_WHILE(test) YY_SKIP(YY_LANES(test) ^ YY_ALL_LANES)
#else
#define YY_SKIP_UNTIL(test)
#define YY_SKIP_WHILE(test)
#endif
#endif
#define YY_VECTOR_SIZE 16
