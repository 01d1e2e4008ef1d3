/* What the grammar says about each symbol: its name, and how to print its value. */
#if YYPARSER_TOKEN_TABLE || !YYPARSER_SIMPLE_ERRORS
#define YYNAMING 1
#else
#define YYNAMING YYTRACING
#endif

#if YYNAMING
#if YYPARSER_TRANSLATED_NAMES
#ifndef N_
#define N_(Message) Message
#endif
#endif
#include "slot/symbol_names.h"

static YYINLINE const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
#if YYPARSER_TRANSLATED_NAMES
    if (yytranslatable[yysymbol])
        return _(yynames[yysymbol]);
#endif
#if YYPARSER_DETAILED_ERRORS || YYPARSER_EXPLAINED_ERRORS || YYPARSER_CUSTOM_ERRORS
    return yynames[yysymbol];
#else
    return yytname[yysymbol];
#endif
}
#endif

#if !YYPARSER_CLASS
#if YYTRACING
/* Runs a %printer. */
static void yyprint_value(FILE *yyo, YYPTRDIFF_T yykind,
                          YYSTYPE const *yyvaluep YYAND_LOCATION(YYLTYPE const *yylocationp)
                              YYAND_FORMALS)
{
    FILE *yyoutput = yyo;
    YY_USE(yyoutput);
    YY_USE(yyvaluep);
    YYIF_LOCATIONS(YY_USE(yylocationp));
    YYUSE_FORMALS;
    switch (yykind) {
#include "slot/printers.h"
    default:
        break;
    }
}
#endif
#endif
