/* byacc's ways: its calls, its globals, and the grammar's last section ahead of yyparse. */
#include "slot/byacc_signatures.h"
#undef YYCALL_LEX
#undef YYCALL_ERROR
#define YYCALL_LEX() YYLEX
#define YYCALL_ERROR(Message) YYERROR_CALL(Message)

int YYPARSE_DECL();
#if !YYPARSER_PURE
#if !defined yylex && !defined YYSTATE
int YYLEX_DECL();
#endif
#endif

#undef YYEMPTY_CODE
#undef YYERRCODE
#define YYEMPTY_CODE YYEMPTY
#define YYERRCODE 256
#define yyerrstatus yyerrflag

/* An action that jumps out leaves the symbols of its rule on the stack. */
#undef YYACCEPT
#undef YYABORT
#undef YYERROR
#define YYLEAVE_FOR(Label) \
    do {                   \
        yylen = 0;         \
        goto Label;        \
    } while (0)
#define YYACCEPT YYLEAVE_FOR(yyacceptlab)
#define YYABORT YYLEAVE_FOR(yyabortlab)
#define YYREJECT YYABORT
#define YYERROR                      \
    do {                             \
        if (yyerrflag != 3)          \
            YYLEAVE_FOR(yyerrorlab); \
        yynerrs++;                   \
        goto yyerrlab;               \
    } while (0)
#if YYPARSER_BYACC_GLOBALS

int yyerrflag;   /* the tokens to shift before another error is reported */
yyvalue_t yyval; /* $$ */
#if YYPARSER_LOCATIONS
YYLTYPE yyloc; /* @$ */
#endif
#endif

YYEND_HELPERS

#include "slot/code_provides.h"
#include "slot/code_unqualified.h"
#include "slot/epilogue.h"

#include <stdlib.h>
#include <string.h>

YYBEGIN_HELPERS

/* A digit in the environment's YYDEBUG turns traces on or off. */
static void yyread_environment(void)
{
#if YYTRACING
    const char *yysetting = getenv("YYDEBUG");
    if (yysetting && *yysetting >= '0' && *yysetting <= '9')
        yydebug = *yysetting - '0';
#endif
}
