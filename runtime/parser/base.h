/* What the other parts build on. A grammar may define any macro that stands under #ifndef. */
#if YYPARSER_GLR
#include <stddef.h>
#include <stdlib.h>
#endif
#if YYPARSER_GLR || YYPARSER_SHORTHAND
#include <string.h>
#endif

#if YYPARSER_METHOD
#include <stdarg.h>
#include <stdio.h>
#else
#if YYTRACING && !defined YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif
#endif

/* Standard headers are kept out where possible: their names may be those of tokens. */
#if !defined __SIZE_TYPE__ || !defined __PTRDIFF_TYPE__
#include <stddef.h>
#endif
#ifndef YYSIZE_T
#ifdef __SIZE_TYPE__
#define YYSIZE_T __SIZE_TYPE__
#else
#define YYSIZE_T size_t
#endif
#endif
#ifndef YYPTRDIFF_T
#ifdef __PTRDIFF_TYPE__
#define YYPTRDIFF_T __PTRDIFF_TYPE__
#else
#define YYPTRDIFF_T ptrdiff_t
#endif
#endif

/* EXIT_SUCCESS shows that <stdlib.h> has been included. */
#ifdef __cplusplus
#include <stdlib.h>
#endif
#if YYPARSER_METHOD
#if !defined YYMALLOC && !defined YYFREE
#define YYMALLOC std::malloc /* the parser's namespace may have its own */
#define YYFREE std::free
#endif
#endif
#ifndef YYMALLOC
#define YYMALLOC malloc
#if !defined malloc && !defined EXIT_SUCCESS
void *malloc(YYSIZE_T yysize);
#endif
#endif
#ifndef YYFREE
#define YYFREE free
#if !defined free && !defined EXIT_SUCCESS
void free(void *yyblock);
#endif
#endif

/* Where a stack gets memory to grow, and how many entries it has at first and at most. */
#if YYPARSER_METHOD
#undef YYSTACK_ALLOC
#undef YYSTACK_FREE
#define YYSTACK_ALLOC ::operator new
#define YYSTACK_FREE ::operator delete
#define YYDEPTH_LIMIT YY_CAST(long, ~0UL / 2)
#else
#if YYPARSER_PUSH || YYPARSER_GLR
#undef YYSTACK_ALLOC
#undef YYSTACK_FREE
#elif defined YYSTACK_USE_ALLOCA && !defined YYSTACK_ALLOC
#if YYSTACK_USE_ALLOCA && defined __GNUC__
#define YYSTACK_ALLOC __builtin_alloca
#elif YYSTACK_USE_ALLOCA && defined _WIN32
#include <malloc.h>
#define YYSTACK_ALLOC _alloca
#elif YYSTACK_USE_ALLOCA
#include <alloca.h>
#define YYSTACK_ALLOC alloca
#endif
#endif
#ifndef YYSTACK_ALLOC
#undef YYSTACK_FREE
#define YYSTACK_ALLOC YYMALLOC
#define YYSTACK_FREE YYFREE
#elif !defined YYSTACK_FREE
/* The machine's stack needs no freeing, and has far less room than the heap. */
#define YYSTACK_FREE(Block) ((void)0)
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif
#endif

#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000000
#endif
#if !YYPARSER_GLR
#define YYDEPTH_LIMIT YYMAXDEPTH
#elif defined YYSTACKEXPANDABLE
#define YYDEPTH_LIMIT (YYSTACKEXPANDABLE ? YYMAXDEPTH : YYINITDEPTH)
#else
#define YYDEPTH_LIMIT YYMAXDEPTH
#endif
#endif

/* Translates the parser's own messages. */
#ifndef YY_
#if defined YYENABLE_NLS && YYENABLE_NLS && defined ENABLE_NLS && ENABLE_NLS
#include <libintl.h>
#define YY_(Message) dgettext("bison-runtime", Message)
#else
#define YY_(Message) Message
#endif
#endif

/* What a pointer points to, as another type. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot have them */
#ifdef __cplusplus
#define YYOBJECT_AT(Type, Pointer) \
    (*static_cast<Type *>(const_cast<void *>(static_cast<const void *>(Pointer))))
#else
#define YYOBJECT_AT(Type, Pointer) (*(Type *)(void *)(Pointer))
#endif
/* NOLINTEND(bugprone-macro-parentheses) */

/* Code, or a last argument, that only a parser with locations has. */
#if YYPARSER_LOCATIONS
#define YYIF_LOCATIONS(Code) Code
#define YYAND_LOCATION(Argument) , Argument
#else
#define YYIF_LOCATIONS(Code) (void)0
#define YYAND_LOCATION(Argument)
#endif

/* A last parameter and its argument, for the helpers that trace to the stream of a C++ parser. */
#if YYPARSER_METHOD
#define YYAND_PARSER , const yyparser_t &yyparser
#define YYAND_THIS_PARSER , yyparser
#define YYUSE_PARSER YY_USE(yyparser)
#else
#define YYAND_PARSER
#define YYAND_THIS_PARSER
#define YYUSE_PARSER ((void)0)
#endif

/* What a helper returns when memory runs out. */
#if YYPARSER_CLASS
#define YYENOMEM (-2)
#else
enum { YYENOMEM = -2 };
#endif
