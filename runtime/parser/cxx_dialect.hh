/* What differs between the standards of C++. A grammar may use these names. */
#ifndef YY_CPLUSPLUS
#if defined _MSVC_LANG
#define YY_CPLUSPLUS _MSVC_LANG
#else
#define YY_CPLUSPLUS __cplusplus
#endif
#endif

#ifndef YY_MOVE
#if YY_CPLUSPLUS >= 201103L
#define YY_MOVE std::move
#define YY_MOVE_OR_COPY move
#define YY_MOVE_REF(Type) Type &&
#define YY_RVREF(Type) Type &&
#define YY_COPY(Type) Type
#else
#define YY_MOVE
#define YY_MOVE_OR_COPY copy
#define YY_MOVE_REF(Type) Type &
#define YY_RVREF(Type) const Type &
#define YY_COPY(Type) const Type &
#endif
#endif

#ifndef YY_NOEXCEPT
#if YY_CPLUSPLUS >= 201103L
#define YY_NOEXCEPT noexcept
#else
#define YY_NOEXCEPT
#endif
#endif

#ifndef YY_NOTHROW
#if YY_CPLUSPLUS >= 201103L
#define YY_NOTHROW
#else
#define YY_NOTHROW throw()
#endif
#endif

#ifndef YY_CONSTEXPR
#if YY_CPLUSPLUS >= 201703L
#define YY_CONSTEXPR constexpr
#else
#define YY_CONSTEXPR
#endif
#endif

#ifndef YY_NOINLINE
#ifdef __GNUC__
#define YY_NOINLINE __attribute__((__noinline__))
#else
#define YY_NOINLINE
#endif
#endif

#ifndef YY_OVERRIDE
#if YY_CPLUSPLUS >= 201103L
#define YY_OVERRIDE override
#else
#define YY_OVERRIDE
#endif
#endif
#if YYPARSER_ASSERTS

#ifndef YY_ASSERT
#define YY_ASSERT assert
#endif
#endif
