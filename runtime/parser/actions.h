/* What an action may use. All of it refers to the locals and labels of the parsing function. */
#define yyerrok (yyerrstatus = 0)
#define yyclearin (YYDESTROY_LOOKAHEAD(), yychar = YYEMPTY_CODE)
#define YYRECOVERING() (!!yyerrstatus)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYERRCODE YYUNDEFINED_CODE

#if YYPARSER_METHOD
#define YYCDEBUG                   \
    if (!(YYTRACING && yydebug)) { \
    } else                         \
        stderr
#elif YYPARSER_GLR
#define YYBACKUP(Token, Value)                             \
    do {                                                   \
        YYCALL_ERROR(YY_("syntax error: cannot back up")); \
        YYERROR;                                           \
    } while (0)
#else
#define YYBACKUP(Token, Value)                                 \
    do {                                                       \
        if (yychar != YYEMPTY_CODE) {                          \
            YYCALL_ERROR(YY_("syntax error: cannot back up")); \
            YYERROR;                                           \
        }                                                      \
        yychar = (Token);                                      \
        yylval = (Value);                                      \
        YYPOPSTACK(yylen);                                     \
        yylen = 0;                                             \
        yystate = *yyssp;                                      \
        YYFORGET_TOKEN("YYBACKUP");                            \
        goto yydecide;                                         \
    } while (0)
#endif
#if !YYPARSER_PURE

/* The lookahead, and the number of syntax errors so far. */
int yychar;
YYSTYPE yylval;
#if YYPARSER_LOCATIONS
YYLTYPE yylloc YYFIRST_LOCATION;
#endif
int yynerrs;
#endif
