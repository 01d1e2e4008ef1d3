int yyread_file(FILE *yyfile, const char *yyname);
void yyerror_at(yyscan_t yyscanner, const YYLTYPE *yywhere, const char *yyformat,
                ...) YYREPORTS_AS_PRINTF;
