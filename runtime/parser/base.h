/* What the other parts build on. A grammar may define any macro that stands under #ifndef. */
#include <stddef.h>
#if !defined YYMALLOC || !defined YYFREE
#include <stdlib.h>
#endif

#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif

#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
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
