/* What the other parts build on. A grammar may define any macro that stands under #ifndef. */
#if YYP_GLR
#include <stddef.h>
#include <stdlib.h>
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

/* How many entries the stack has at first, and at most. */
#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000000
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

/* Code, or a last argument, that only a parser with locations has. */
#if YYP_LOCATIONS
#define YYIF_LOCATIONS(Code) Code
#define YYAND_LOCATION(Argument) , Argument
#else
#define YYIF_LOCATIONS(Code) (void)0
#define YYAND_LOCATION(Argument)
#endif

/* What a helper returns when memory runs out. */
enum { YYENOMEM = -2 };
