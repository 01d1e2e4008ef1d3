/* The parser's interface: what a scanner and a caller need. */
#ifndef YYDEBUG
#if YYP_API_PREFIX
#if defined YYDEBUG_UNPREFIXED
#if YYDEBUG_UNPREFIXED
#define YYDEBUG 1
#else
#define YYDEBUG 0
#endif
#else
#define YYDEBUG YYDEBUG_DEFAULT
#endif
#else
#define YYDEBUG YYDEBUG_DEFAULT
#endif
#endif
#if YYDEBUG
extern int yydebug;
#endif
#include "slot/code_requires.h"

/* What yylex returns. */
#ifndef YYTOKENTYPE
#define YYTOKENTYPE
#include "slot/token_kinds.h"
typedef enum yytokentype yytoken_kind_t;
#endif
#include "slot/token_macros.h"
#if YYP_VALUE_TYPE

/* The type of semantic values. */
#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
#include "slot/value_type.h"
#define YYSTYPE_IS_TRIVIAL 1
#define YYSTYPE_IS_DECLARED 1
#endif
#endif
#if YYP_LOCATIONS

/* The type of locations. */
#if YYP_LOCATION_TYPE
#include "slot/location_type.h"
#else
#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
typedef struct YYLTYPE YYLTYPE;
struct YYLTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
};
#define YYLTYPE_IS_DECLARED 1
#define YYLTYPE_IS_TRIVIAL 1
#endif
#endif
#endif

#if !YYP_PURE
extern YYSTYPE yylval;
#if YYP_LOCATIONS
extern YYLTYPE yylloc;
#endif

#endif
#if YYP_PUSH
#ifndef YYPUSH_MORE_DEFINED
#define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct yypstate yypstate;
yypstate *yypstate_new(void);
/* NOLINTNEXTLINE(readability-named-parameter): a name here could meet a macro */
void yypstate_delete(yypstate *);
#endif
#include "slot/prototypes.h"
#include "slot/code_provides.h"
