#define YYFORMALS void
#define YYAND_FORMALS
#define YYAND_ACTUALS
#define YYUSE_FORMALS (void)0
#define YYCALL_LEX() yylex(&yylval, &yylloc)
#define YYCALL_ERROR(Message) yyerror(Message)
