/* Macros of bison's that a grammar may use. */
#ifndef YY_ATTRIBUTE_PURE
#ifdef __GNUC__
#define YY_ATTRIBUTE_PURE __attribute__((__pure__))
#else
#define YY_ATTRIBUTE_PURE
#endif
#endif

#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN                                              \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wuninitialized\"") \
        _Pragma("GCC diagnostic ignored \"-Wmaybe-uninitialized\"")
#define YY_IGNORE_MAYBE_UNINITIALIZED_END _Pragma("GCC diagnostic pop")
#else
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#define YY_IGNORE_MAYBE_UNINITIALIZED_END
#endif
#endif

#ifndef YY_IGNORE_USELESS_CAST_BEGIN
#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__ && defined __cplusplus
#define YY_IGNORE_USELESS_CAST_BEGIN \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wuseless-cast\"")
#define YY_IGNORE_USELESS_CAST_END _Pragma("GCC diagnostic pop")
#else
#define YY_IGNORE_USELESS_CAST_BEGIN
#define YY_IGNORE_USELESS_CAST_END
#endif
#endif

/* An initializer that is there only to quieten a compiler. */
#ifndef YY_INITIAL_VALUE
#define YY_INITIAL_VALUE(Initializer) Initializer
#endif
