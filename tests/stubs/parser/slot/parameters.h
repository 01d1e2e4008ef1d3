#if YYPARSER_METHOD
#define YYAND_FORMALS , const yyparser_t &yyparser
#define YYAND_ACTUALS , yyparser
#define YYUSE_FORMALS YY_USE(yyparser)
#define YYCALL_LEX() yylex()
#define YYCALL_ERROR(Message) error(yylloc, Message)
#elif YYPARSER_PAIRED
#define YYFORMALS yyscan_t yyscanner
#define YYAND_FORMALS , yyscan_t yyscanner
#define YYAND_ACTUALS , yyscanner
#define YYUSE_FORMALS YY_USE(yyscanner)
#define YYCALL_LEX() yylex(&yylval, &yylloc)
#define YYCALL_ERROR(Message) YYCALL_ERROR_AT(yylloc, Message)
#else
#define YYFORMALS void
#define YYAND_FORMALS
#define YYAND_ACTUALS
#define YYUSE_FORMALS (void)0
#define YYCALL_LEX() yylex(&yylval, &yylloc)
#define YYCALL_ERROR(Message) yyerror(Message)
#endif
