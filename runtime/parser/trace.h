/* Traces, which a program turns on by setting yydebug. */
#if YYTRACING
int yydebug;

#define YYTRACE(Call) (yydebug ? (Call) : (void)0)
#define YYDPRINTF(Arguments)     \
    do {                         \
        if (yydebug)             \
            YYFPRINTF Arguments; \
    } while (0)
#if YYP_LOCATIONS

#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(File, Location) YY_LOCATION_PRINT(File, *(Location))
#endif

#if !defined YYLOCATION_PRINT && YYPLAIN_LOCATIONS
/* Prints 1.2, 1.2-5 or 1.2-3.5. The last column is exclusive, and a negative part is unknown. */
static void yyprint_location(FILE *yyo, YYLTYPE const *yylocation)
{
    int yyend = yylocation->last_column != 0 ? yylocation->last_column - 1 : 0;
    if (yylocation->first_line >= 0) {
        YYFPRINTF(yyo, "%d", yylocation->first_line);
        if (yylocation->first_column >= 0)
            YYFPRINTF(yyo, ".%d", yylocation->first_column);
    }
    if (yylocation->last_line < 0)
        return;
    if (yylocation->first_line < yylocation->last_line) {
        YYFPRINTF(yyo, "-%d", yylocation->last_line);
        if (yyend >= 0)
            YYFPRINTF(yyo, ".%d", yyend);
    } else if (yyend >= 0 && yylocation->first_column < yyend) {
        YYFPRINTF(yyo, "-%d", yyend);
    }
}
#define YYLOCATION_PRINT yyprint_location
#endif

#ifndef YYLOCATION_PRINT
#define YYLOCATION_PRINT(File, Location) ((void)0)
#endif
#ifndef YY_LOCATION_PRINT
#define YY_LOCATION_PRINT(File, Location) YYLOCATION_PRINT(File, &(Location))
#endif
#endif
#else
#define YYTRACE(Call) ((void)0)
#define YYDPRINTF(Arguments) ((void)0)
#endif

#define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
    YYTRACE(yytrace_symbol(Title, YY_CAST(int, Kind), Value YYAND_LOCATION(Location) YYAND_ACTUALS))

#if YYTRACING
static void yytrace_symbol(const char *yytitle, int yykind,
                           YYSTYPE const *yyvaluep YYAND_LOCATION(YYLTYPE const *yylocationp)
                               YYAND_FORMALS)
{
    YYFPRINTF(stderr, "%s %s %s (", yytitle, yykind < YYNTOKENS ? "token" : "nterm",
              yysymbol_name(YY_CAST(yysymbol_kind_t, yykind)));
#if YYP_LOCATIONS
    YYLOCATION_PRINT(stderr, yylocationp);
    YYFPRINTF(stderr, ": ");
#endif
    yyprint_value(stderr, yykind, yyvaluep YYAND_LOCATION(yylocationp) YYAND_ACTUALS);
    YYFPRINTF(stderr, ")\n");
}

static void yytrace_token(int yykind,
                          YYSTYPE const *yyvaluep YYAND_LOCATION(YYLTYPE const *yylocationp)
                              YYAND_FORMALS)
{
    if (yykind == 0)
        YYFPRINTF(stderr, "Now at end of input.\n");
    else
        YY_SYMBOL_PRINT("Next token is", yykind, yyvaluep, yylocationp);
}
#endif
