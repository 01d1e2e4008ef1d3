/* Hints to the compiler, and the exceptions of C++. */
#ifdef __GNUC__
#define YYINLINE __inline__
#define YYALWAYS_INLINE __inline__ __attribute__((__always_inline__))
#define YYNEVER_INLINE __attribute__((__noinline__))
#define YYRARELY(Condition) __builtin_expect(!!(Condition), 0)
#else
#define YYINLINE
#define YYALWAYS_INLINE
#define YYNEVER_INLINE
#define YYRARELY(Condition) (Condition)
#endif

/* Which of the helpers are used, and which of their casts are needed, depends on the grammar. They
 * are also C, whatever they are compiled as. */
#if defined __clang__
#define YYQUIETEN_MORE                                                        \
    _Pragma("GCC diagnostic ignored \"-Wunused-const-variable\"")             \
        _Pragma("GCC diagnostic ignored \"-Wunneeded-internal-declaration\"") \
            _Pragma("GCC diagnostic ignored \"-Wc++98-compat\"")
#elif defined __GNUC__ && __GNUC__ >= 10 && defined __cplusplus
#define YYQUIETEN_MORE                                         \
    _Pragma("GCC diagnostic ignored \"-Wuseless-cast\"")       \
        _Pragma("GCC diagnostic ignored \"-Wredundant-tags\"") \
            _Pragma("GCC diagnostic ignored \"-Wsuggest-attribute=pure\"")
#elif defined __GNUC__ && __GNUC__ >= 5 && defined __cplusplus
#define YYQUIETEN_MORE _Pragma("GCC diagnostic ignored \"-Wuseless-cast\"")
#elif defined __GNUC__ && __GNUC__ >= 5
#define YYQUIETEN_MORE _Pragma("GCC diagnostic ignored \"-Wsuggest-attribute=pure\"")
#endif
#ifdef YYQUIETEN_MORE
#define YYBEGIN_HELPERS                                                                    \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wunused-function\"") \
        _Pragma("GCC diagnostic ignored \"-Wpadded\"") YYQUIETEN_MORE
#define YYEND_HELPERS _Pragma("GCC diagnostic pop")
#else
#define YYBEGIN_HELPERS
#define YYEND_HELPERS
#endif

#ifndef YY_EXCEPTIONS
#if defined __cplusplus && \
    (defined __EXCEPTIONS || defined _CPPUNWIND || !(defined __GNUC__ || defined _MSC_VER))
#define YY_EXCEPTIONS 1
#else
#define YY_EXCEPTIONS 0
#endif
#endif

/* Runs a statement. If that throws, runs another before the exception goes on. */
#if YY_EXCEPTIONS
#define YYON_EXCEPTION(Statement, Cleanup) \
    do {                                   \
        try {                              \
            Statement;                     \
        } catch (...) {                    \
            Cleanup;                       \
            throw;                         \
        }                                  \
    } while (0)
#else
#define YYON_EXCEPTION(Statement, Cleanup) Statement
#endif
