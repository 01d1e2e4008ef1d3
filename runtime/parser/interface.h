/* The parser's interface: what a scanner and a caller need. */
#include "debug_default.h"
#if YYDEBUG
extern int yydebug;
#endif
#if YYPARSER_PAIRED
#include "pair_types.h"
#endif
#include "slot/scanner_type.h"
#include "slot/code_requires.h"

/* What yylex returns. */
#ifndef YYTOKENTYPE
#define YYTOKENTYPE
#include "slot/token_kinds.h"
typedef enum yytokentype yytoken_kind_t;
#endif
#include "slot/token_macros.h"
#if YYPARSER_VALUE_TYPE

/* The type of semantic values. */
#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
#include "slot/value_type.h"
#define YYSTYPE_IS_TRIVIAL 1
#define YYSTYPE_IS_DECLARED 1
#endif
#endif
#if YYPARSER_LOCATIONS

/* The type of locations. */
#if YYPARSER_LOCATION_TYPE
#include "slot/location_type.h"
#else
#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
typedef struct YYLTYPE YYLTYPE;
struct YYLTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
#if YYPARSER_PAIRED
    const char *filename;
#endif
};
#if YYPARSER_PAIRED
#define YYLTYPE_HAS_FILENAME 1
#endif
#define YYLTYPE_IS_DECLARED 1
#define YYLTYPE_IS_TRIVIAL 1
#endif
#endif
#endif

#if !YYPARSER_PURE
extern YYSTYPE yylval;
#if YYPARSER_LOCATIONS
extern YYLTYPE yylloc;
#endif

#endif
#if YYPARSER_PUSH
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
#if YYPARSER_PAIRED
#include "slot/pair_interface.h"
#endif
#include "slot/code_provides.h"
