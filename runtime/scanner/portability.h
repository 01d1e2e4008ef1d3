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

/* These stand around the runtime's own code, and never around the user's. That code is C89 even in
 * C++, returns small structs, marks helpers as unused that only some scanners call, and allows for
 * a YY_FATAL_ERROR that returns. gcc's analyzer takes memory for lost once a store has gone through
 * another pointer. */
#define YYL_PRAGMA(words) _Pragma(#words)
#define YYL_IGNORE(warning) YYL_PRAGMA(GCC diagnostic ignored warning)
#if defined __clang__
#define YYL_IGNORE_CHECKS \
    YYL_IGNORE("-Wused-but-marked-unused") YYL_IGNORE("-Wunreachable-code-return")
#define YYL_IGNORE_CASTS YYL_IGNORE("-Wold-style-cast")
#elif defined __GNUC__ && __GNUC__ >= 10
#define YYL_IGNORE_CHECKS YYL_IGNORE("-Waggregate-return") YYL_IGNORE("-Wanalyzer-malloc-leak")
#elif defined __GNUC__ && __GNUC__ >= 5
#define YYL_IGNORE_CHECKS YYL_IGNORE("-Waggregate-return")
#endif
#ifndef YYL_IGNORE_CASTS
#define YYL_IGNORE_CASTS YYL_IGNORE("-Wold-style-cast") YYL_IGNORE("-Wuseless-cast")
#endif

#if !defined YYL_IGNORE_CHECKS
#define YYL_BEGIN_RUNTIME
#define YYL_END_RUNTIME
#elif defined __cplusplus
#define YYL_BEGIN_RUNTIME           \
    YYL_PRAGMA(GCC diagnostic push) \
    YYL_IGNORE_CHECKS YYL_IGNORE_CASTS YYL_IGNORE("-Wzero-as-null-pointer-constant")
#define YYL_END_RUNTIME YYL_PRAGMA(GCC diagnostic pop)
#else
#define YYL_BEGIN_RUNTIME YYL_PRAGMA(GCC diagnostic push) YYL_IGNORE_CHECKS
#define YYL_END_RUNTIME YYL_PRAGMA(GCC diagnostic pop)
#endif

/* For the macros that the user's code expands. */
#ifdef __cplusplus
#define YYL_CONVERT(type, value) static_cast<type>(value)
#else
#define YYL_CONVERT(type, value) ((type)(value))
#endif

/* Where size matters most, the states written as code are never reached, and so are dropped. */
#ifndef YY_SMALL
#ifdef __OPTIMIZE_SIZE__
#define YY_SMALL 1
#else
#define YY_SMALL 0
#endif
#endif

/* The vector unit, if any. Emscripten imitates SSE2 on a machine that has no such instructions. */
#if YYL_WITH_VECTORS
#if defined __GNUC__ && !defined YY_NO_SIMD && !YY_SMALL
#if defined __SSE2__ && (defined __x86_64__ || defined __i386__)
#define YYL_SSE2
#include <emmintrin.h> /* before the user's macros can disturb it */
#elif defined __ARM_NEON && defined __AARCH64EL__
#define YYL_NEON
#endif
#endif
#endif
