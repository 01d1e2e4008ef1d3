/* The lookahead, and the number of syntax errors so far. */
int yychar = YYEMPTY_CODE;
YYSTYPE yylval = YYVALUE_OF(yyval_default);
#if YYPARSER_LOCATIONS
YYLTYPE yylloc = yyloc_default;
#endif
int yynerrs = 0;
