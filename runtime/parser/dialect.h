/* What C and C++, and their compilers, spell differently. A grammar may use these names. */
#ifndef YY_CAST
#ifdef __cplusplus
#define YY_CAST(Type, Value) static_cast<Type>(Value)
#define YY_REINTERPRET_CAST(Type, Value) reinterpret_cast<Type>(Value)
#else
#define YY_CAST(Type, Value) ((Type)(Value))
#define YY_REINTERPRET_CAST(Type, Value) ((Type)(Value))
#endif
#endif

#ifndef YY_NULLPTR
#if defined __cplusplus && __cplusplus >= 201103L
#define YY_NULLPTR nullptr
#elif defined __cplusplus && defined __GNUC__
#define YY_NULLPTR __null
#elif defined __cplusplus
#define YY_NULLPTR 0
#else
#define YY_NULLPTR ((void *)0)
#endif
#endif

#ifndef YY_USE
#define YY_USE(Value) ((void)(Value))
#endif

#ifndef YY_ATTRIBUTE_UNUSED
#ifdef __GNUC__
#define YY_ATTRIBUTE_UNUSED __attribute__((__unused__))
#else
#define YY_ATTRIBUTE_UNUSED
#endif
#endif
