/* Names that start with yy_ or YY_ are those that flex has too. The runtime's own start with yyl_
 * or YYL_, even in functions, so that they neither meet a user's macros nor hide a user's names. */

#if defined __GNUC__
#define YYL_UNUSED __attribute__((__unused__))
#define YYL_NOINLINE __attribute__((__noinline__))
#define YYL_UNLIKELY(condition) __builtin_expect((condition), 0)
#define yynoreturn __attribute__((__noreturn__))
#else
#define YYL_UNUSED
#define YYL_NOINLINE
#define YYL_UNLIKELY(condition) (condition)
#define yynoreturn
#endif

#if defined __GNUC__ && defined __OPTIMIZE__
#define YYL_INLINE __inline__ __attribute__((__always_inline__, __unused__))
#else
#define YYL_INLINE YYL_UNUSED
#endif

#define yyconst const

/* The vector unit, if any. Its header comes before the user's macros can disturb it. */
#if defined __GNUC__ && !defined YY_NO_SIMD && (defined __SSE2__ || defined __aarch64__)
#if YYS_VECTORS
#if defined __SSE2__
#define YYL_SSE2
#include <emmintrin.h>
#elif defined __ARM_NEON && defined __AARCH64EL__
#define YYL_NEON
#include <arm_neon.h>
#endif
#endif
#endif

#if YYS_REENTRANT
/* Every function takes the scanner last, opens with YYL_GUTS, and reaches its state by YY_G. */
#define YYL_PARAM yyscan_t yyscanner
#define YYL_AND_PARAM , yyscan_t yyscanner
#define YYL_ARG yyscanner
#define YYL_AND_ARG , yyscanner
#define YYL_GUTS struct yyguts_t *yyg YYL_UNUSED = (struct yyguts_t *)yyscanner
#define YY_G(name) yyg->name
#else
/* In a reentrant scanner, these pass its state around. */
#define YYL_PARAM void
#define YYL_AND_PARAM
#define YYL_ARG
#define YYL_AND_ARG
#define YYL_GUTS enum { yyl_no_guts }
#define YY_G(name) name
#endif
