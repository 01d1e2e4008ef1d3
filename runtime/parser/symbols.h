/* What the grammar says about each symbol: its name, and how to print and destroy its value. */
#if YYP_TOKEN_TABLE || YYP_VERBOSE_ERRORS || YYP_DETAILED_ERRORS || YYP_CUSTOM_ERRORS
#define YYNAMING 1
#else
#define YYNAMING YYTRACING
#endif

#if YYNAMING
#if YYP_TRANSLATED_NAMES
#ifndef N_
#define N_(Message) Message
#endif
#endif
#include "slot/symbol_names.h"

static YY_ATTRIBUTE_UNUSED const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
#if YYP_TRANSLATED_NAMES
    if (yytranslatable[yysymbol])
        return _(yynames[yysymbol]);
#endif
#if YYP_DETAILED_ERRORS || YYP_CUSTOM_ERRORS
    return yynames[yysymbol];
#else
    return yytname[yysymbol];
#endif
}
#endif

#if YYTRACING
#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

/* Runs a %printer. */
static void yyprint_value(FILE *yyo, int yykind,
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
#if YYP_DESTRUCTORS

/* Runs a %destructor. */
static void yydestroy_value(int yykind,
                            YYSTYPE *yyvaluep YYAND_LOCATION(YYLTYPE *yylocationp) YYAND_FORMALS)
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
