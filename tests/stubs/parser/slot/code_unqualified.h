#if YYPARSER_METHOD
yy::yyparser_class::symbol_type yylex();
#else
int yylex(YYSTYPE *value, YYLTYPE *location);
void yyerror(const char *message);
#endif
