/* What a scanner needs. As with byacc there is nothing more, since old programs declare the rest in
 * ways of their own. */
#include "slot/code_requires.h"
#include "slot/token_macros.h"
#if YYPARSER_UNION

#include "byacc_types.h"
#else
#include "byacc_location.h"
#endif
#if !YYPARSER_PURE && YYPARSER_UNION
extern YYSTYPE yylval;
#endif
#if !YYPARSER_PURE && YYPARSER_LOCATIONS
extern YYLTYPE yylloc;
#endif
#include "slot/code_provides.h"
