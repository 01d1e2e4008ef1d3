/* The parser's functions and globals, for other files. */
#include "slot/renames.h"
#include "byacc_types.h"
#include "slot/prototypes.h"
extern int yydebug;
#if !YYPARSER_PURE
extern int yychar, yyerrflag, yynerrs;
extern YYSTYPE yylval, yyval;
#if YYPARSER_LOCATIONS
extern YYLTYPE yylloc, yyloc;
#endif
#endif
