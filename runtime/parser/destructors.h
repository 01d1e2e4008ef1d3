#if YYPARSER_METHOD || (YYPARSER_PAIRED && !YYPARSER_GLR)
/* After an exception, for the lookahead and the whole stack. */
#define YYDESTROY_ALL()                                                        \
    do {                                                                       \
        if (yychar != YYEMPTY_CODE)                                            \
            YYRUN_DESTRUCTOR(YYTRANSLATE(yychar), &yylval, &yylloc);           \
        for (; YYDEPTH() > 0; YYPOP(1))                                        \
            YYRUN_DESTRUCTOR(YYSYMBOL_OF(*yyssp), &YYVALUE_OF(*yyvsp), yylsp); \
    } while (0)

#endif
/* Runs a %destructor. That of a variant runs whenever it is destroyed, and not just here. */
#if !YYPARSER_DESTRUCTORS || YYPARSER_VARIANTS
#define YYRUN_DESTRUCTOR(Kind, Value, Location) ((void)0)
#elif YYPARSER_METHOD
#define YYRUN_DESTRUCTOR(Kind, Value, Location) \
    yyrun_destructor(Kind, Value YYAND_LOCATION(Location))
#else
#define YYRUN_DESTRUCTOR(Kind, Value, Location) \
    yyrun_destructor(Kind, Value YYAND_LOCATION(Location) YYAND_ACTUALS)

/* Inlined for a lookahead, the code for lists would seem to read past the end of a YYSTYPE. */
static YYNEVER_INLINE void yyrun_destructor(YYPTRDIFF_T yykind,
                                            YYSTYPE *yyvaluep YYAND_LOCATION(YYLTYPE *yylocationp)
                                                YYAND_FORMALS)
{
    YY_USE(yyvaluep);
    YYIF_LOCATIONS(YY_USE(yylocationp));
    YYUSE_FORMALS;
    switch (yykind) {
#include "slot/destructors.h"
    default:
        break;
    }
}
#endif
