/* What a scanner offers to the parser that it is paired with, and to a program that wants only the
 * tokens. The parser's header declares yyerror_at and yynote_at. */
#if YYL_PAIR(MAKES_SYMBOLS)
YYL_PAIR(TOKEN) yylex(YYL_PAIR(FORMALS));
#else
int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param, YYL_PAIR(FORMALS));
#endif

/* Each makes a scanner, or reports why not and gives 2. Without a text, the file is read. */
int yylex_init_file(yyscan_t *yyl_result, FILE *yyl_file, const char *yyl_name);
int yylex_init_source(yyscan_t *yyl_result, FILE *yyl_file, const char *yyl_text, size_t yyl_length,
                      const char *yyl_name, yydiagnostic_handler_t *yyl_handler, void *yyl_data);

const char *yyget_filename(yyscan_t yyscanner);

/* It is 1 after an error, and 2 after a failure that ends the scan. It never goes down. */
int yyget_status(yyscan_t yyscanner);
void yyset_status(int yyl_status, yyscan_t yyscanner);

/* While the scanner is ahead of the parser, its messages wait for a later error, or for a flush. */
void yyset_ahead(int yyl_is_ahead, yyscan_t yyscanner);
void yyflush_messages(yyscan_t yyscanner);
