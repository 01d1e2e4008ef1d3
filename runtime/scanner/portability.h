#if defined __GNUC__
#define YY_UNUSED __attribute__((__unused__))
#define YY_NOINLINE __attribute__((__noinline__))
#define YY_UNLIKELY(condition) __builtin_expect((condition), 0)
#define yynoreturn __attribute__((__noreturn__))
#else
#define YY_UNUSED
#define YY_NOINLINE
#define YY_UNLIKELY(condition) (condition)
#define yynoreturn
#endif

#if defined __GNUC__ && defined __OPTIMIZE__
#define YY_INLINE __inline__ __attribute__((__always_inline__, __unused__))
#else
#define YY_INLINE YY_UNUSED
#endif

#define yyconst const

/* The vector unit, if any. Its header comes before the user's macros can disturb it. */
#if defined __GNUC__ && !defined YY_NO_SIMD && (defined __SSE2__ || defined __aarch64__)
#if YYS_VECTORS
#if defined __SSE2__
#define YY_SSE2
#include <emmintrin.h>
#elif defined __ARM_NEON && defined __AARCH64EL__
#define YY_NEON
#include <arm_neon.h>
#endif
#endif
#endif

#if YYS_REENTRANT
/* Every function takes the scanner last, opens with YY_GUTS, and reaches its state by YY_G. */
#define YY_PARAM yyscan_t yyscanner
#define YY_AND_PARAM , yyscan_t yyscanner
#define YY_ARG yyscanner
#define YY_AND_ARG , yyscanner
#define YY_GUTS struct yyguts_t *yyg YY_UNUSED = (struct yyguts_t *)yyscanner
#define YY_G(name) yyg->name
#else
/* In a reentrant scanner, these pass its state around. */
#define YY_PARAM void
#define YY_AND_PARAM
#define YY_ARG
#define YY_AND_ARG
#define YY_GUTS enum { yy_no_guts }
#define YY_G(name) name
#endif
