/* Traces, which a program turns on by setting yydebug. */
#if YYPARSER_CLASS && YYPARSER_GLR
static int yydebug;
#endif
#if YYTRACING
#if YYPARSER_METHOD
#ifdef __GNUC__
__attribute__((__format__(__printf__, 2, 3)))
#endif
static void
yyprintf(std::ostream &yyo, const char *yyformat, ...)
{
    va_list yyarguments;
    va_start(yyarguments, yyformat);
    const int yylength = vsnprintf(YY_NULLPTR, 0, yyformat, yyarguments);
    va_end(yyarguments);
    std::vector<char> yyprinted(YY_CAST(YYSIZE_T, yylength) + 1);
    va_start(yyarguments, yyformat);
    /* NOLINTBEGIN(readability-container-data-pointer): C++98 has no data() */
    vsnprintf(&yyprinted[0], yyprinted.size(), yyformat, yyarguments);
    va_end(yyarguments);
    yyo << &yyprinted[0];
    /* NOLINTEND(readability-container-data-pointer) */
}
#elif !YYPARSER_CLASS
int yydebug;
#endif

#define YYTRACE(Call) (yydebug ? (Call) : (void)0)
#define YYDPRINTF(Arguments)     \
    do {                         \
        if (yydebug)             \
            YYFPRINTF Arguments; \
    } while (0)
#if YYPARSER_LOCATIONS && !YYPARSER_CLASS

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

#if YYPARSER_CLASS
#define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
    YYTRACE(yyparser.yyprint_symbol(Title, Kind, Value YYAND_LOCATION(Location)))
#else
#define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
    YYTRACE(yyprint_symbol(Title, Kind, Value YYAND_LOCATION(Location) YYAND_ACTUALS))
#endif

/* For a symbol that the parser throws away. */
#define YYDISCARD(Title, Kind, Value, Location)        \
    do {                                               \
        YY_SYMBOL_PRINT(Title, Kind, Value, Location); \
        YYRUN_DESTRUCTOR(Kind, Value, Location);       \
    } while (0)

#if YYTRACING
static void yytrace_line(const char *yyline YYAND_PARSER)
{
    YYFPRINTF(stderr, "%s\n", yyline);
}
#if !YYPARSER_CLASS

static void yyprint_symbol(const char *yytitle, YYPTRDIFF_T yykind,
                           YYSTYPE const *yyvaluep YYAND_LOCATION(YYLTYPE const *yylocationp)
                               YYAND_FORMALS)
{
    YYFPRINTF(stderr, "%s %s %s (", yytitle, yykind < YYNTOKENS ? "token" : "nterm",
              yysymbol_name(YY_CAST(yysymbol_kind_t, yykind)));
#if YYPARSER_LOCATIONS
    YYLOCATION_PRINT(stderr, yylocationp);
    YYFPRINTF(stderr, ": ");
#endif
    yyprint_value(stderr, yykind, yyvaluep YYAND_LOCATION(yylocationp) YYAND_ACTUALS);
    YYFPRINTF(stderr, ")\n");
}
#endif

static void yytrace_token(YYPTRDIFF_T yykind,
                          YYSTYPE const *yyvaluep YYAND_LOCATION(YYLTYPE const *yylocationp)
                              YYAND_FORMALS)
{
    YYUSE_FORMALS;
#if !YYPARSER_METHOD
    if (yykind == 0) {
        YYFPRINTF(stderr, "Now at end of input.\n");
        return;
    }
#endif
    YY_SYMBOL_PRINT("Next token is", yykind, yyvaluep, yylocationp);
}
#endif
