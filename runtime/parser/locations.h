/* Locations. */
typedef YYLTYPE yylocation_t;

#if YYPARSER_METHOD
/* What YYLLOC_DEFAULT is given: as with bison, each of its symbols has a `location`. */
struct yyrhs_t {
    struct yysymbol {
        YYLTYPE &location;
    };
    explicit yyrhs_t(YYLTYPE *yybelow) : yylocations(yybelow)
    {
    }
    yysymbol operator[](YYPTRDIFF_T yyposition) const
    {
        const yysymbol yyfound = {yylocations[yyposition]};
        return yyfound;
    }
    YYLTYPE *yylocations;
};

#ifndef YYRHSLOC
#define YYRHSLOC(Rhs, K) ((Rhs)[K].location)
#endif

/* Whatever YYLLOC_DEFAULT does not set has its default value. */
#if YYPARSER_LOCATION_TYPE
#define YYRESET_LOCATION(Location) ((Location) = YYLTYPE())
#elif defined YYLLOC_DEFAULT
#define YYRESET_LOCATION(Location) ((Location) = YYLTYPE())
#else
#define YYRESET_LOCATION(Location) ((void)0)
#endif

/* Sets a location from those of the Length symbols after `Below`. */
#define YYLOCATE(Location, Below, Length)        \
    do {                                         \
        const yyrhs_t yyrhs(Below);              \
        YYRESET_LOCATION(Location);              \
        YYLLOC_DEFAULT(Location, yyrhs, Length); \
    } while (0)
#else
#ifndef YYRHSLOC
#define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif

/* Sets a location from those of the Length symbols after `Below`. */
#define YYLOCATE(Location, Below, Length) YYLLOC_DEFAULT(Location, (Below), Length)

/* The location before the first token. */
#if YYPLAIN_LOCATIONS
#if YYPARSER_PAIRED
#define YYFIRST_LOCATION = {1, 1, 1, 1 YYAND_NO_FILENAME}
#else
#define YYFIRST_LOCATION = {1, 1, 1, 1}
#endif
#else
#define YYFIRST_LOCATION
#endif
#if YYPARSER_CLASS
#define yyloc_default YYLTYPE() /* a static one would need a constructor to run first */
#else
static YYLTYPE yyloc_default YYFIRST_LOCATION;
#endif
#endif

/* @$ spans the N symbols of a rule. If there are none, it is the end of what came before. */
#if YYPARSER_CLASS
#define YYSPAN_SYMBOLS(Current, Rhs, N)                             \
    do {                                                            \
        if (N) {                                                    \
            (Current).begin = YYRHSLOC(Rhs, 1).begin;               \
            (Current).end = YYRHSLOC(Rhs, N).end;                   \
        } else {                                                    \
            (Current).begin = (Current).end = YYRHSLOC(Rhs, 0).end; \
        }                                                           \
    } while (0)
#else
#define YYSPAN_SYMBOLS(Current, Rhs, N)                                                        \
    do {                                                                                       \
        (Current).first_line = (N) ? YYRHSLOC(Rhs, 1).first_line : YYRHSLOC(Rhs, 0).last_line; \
        (Current).first_column =                                                               \
            (N) ? YYRHSLOC(Rhs, 1).first_column : YYRHSLOC(Rhs, 0).last_column;                \
        (Current).last_line = YYRHSLOC(Rhs, N).last_line;                                      \
        (Current).last_column = YYRHSLOC(Rhs, N).last_column;                                  \
    } while (0)
#endif
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(Current, Rhs, N) YYSPAN_SYMBOLS(Current, Rhs, N)
#endif

/* Sets the location of the error token: from what recovery dropped first, up to the lookahead. */
#define YYLOCATE_ERROR(Location, Before, Start) \
    do {                                        \
        YYLTYPE yyerror_range[3];               \
        yyerror_range[0] = (Before);            \
        yyerror_range[1] = (Start);             \
        yyerror_range[2] = yylloc;              \
        YYLOCATE(Location, yyerror_range, 2);   \
    } while (0)
#if YYPARSER_SHORTHAND

/* The location of an %inline symbol: that of the Length symbols that end at yylsp[End]. */
#define YY_LOCATION_OF_PART(Location, End, Length) \
    YYLOCATE(Location, yylsp + (End) - (Length), Length)
#endif
