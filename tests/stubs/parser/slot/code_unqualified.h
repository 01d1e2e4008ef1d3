int yylex(YYSTYPE *value, YYLTYPE *location);
void yyerror(const char *message);
