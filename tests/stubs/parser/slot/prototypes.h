#if YYPARSER_PUSH
int yypush_parse(yypstate *yyps, int yypushed_char, YYSTYPE const *yypushed_val,
                 YYLTYPE *yypushed_loc);
int yypull_parse(yypstate *yyps);
#endif
#if YYPARSER_PAIRED
int yyparse(yyscan_t yyscanner);
#else
int yyparse(void);
#endif
