#if YYPARSER_PUSH
int yypush_parse(yypstate *yyps, int yypushed_char, YYSTYPE const *yypushed_val,
                 YYLTYPE *yypushed_loc);
int yypull_parse(yypstate *yyps);
#endif
int yyparse(void);
