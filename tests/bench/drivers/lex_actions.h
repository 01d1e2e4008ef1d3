/* What the scanners' actions use. KEEP stands for the work of giving a token its value. */
#include "bench.h"

#include "tokens.h"

#ifdef __cplusplus
#include "scanner.hh"
#endif

#ifdef REENTRANT
#define YY_EXTRA_TYPE Offsets *
#define YY_USER_ACTION             \
    yyextra->start = yyextra->end; \
    yyextra->end += (size_t)yyleng;
#define KEEP() (yylval = (Value)yyleng + (Value)yytext[0] + (Value)yylineno + yyextra->start)
#else
#define KEEP() (yylval = (Value)yyleng + (Value)yytext[0])
#endif
