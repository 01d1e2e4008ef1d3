/* Locations. */
typedef YYLTYPE yylocation_t;

#ifndef YYRHSLOC
#define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif

/* @$ spans the N symbols of a rule. If there are none, it is the end of what came before. */
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(Current, Rhs, N)                                                        \
    do {                                                                                       \
        (Current).first_line = (N) ? YYRHSLOC(Rhs, 1).first_line : YYRHSLOC(Rhs, 0).last_line; \
        (Current).first_column =                                                               \
            (N) ? YYRHSLOC(Rhs, 1).first_column : YYRHSLOC(Rhs, 0).last_column;                \
        (Current).last_line = YYRHSLOC(Rhs, N).last_line;                                      \
        (Current).last_column = YYRHSLOC(Rhs, N).last_column;                                  \
    } while (0)
#endif

/* The location before the first token. */
#if YYPLAIN_LOCATIONS
#define YYFIRST_LOCATION = {1, 1, 1, 1}
#else
#define YYFIRST_LOCATION
#endif
static YYLTYPE yyloc_default YYFIRST_LOCATION;
