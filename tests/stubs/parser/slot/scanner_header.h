int yylex_init_source(yyscan_t *yyresult, FILE *yyfile, const char *yybytes, size_t yylength,
                      const char *yyname, yydiagnostic_handler_t *yyhandler, void *yydata);
int yylex_destroy(yyscan_t yyscanner);
const char *yyget_filename(yyscan_t yyscanner);
int yyget_status(yyscan_t yyscanner);
void yyset_status(int yystatus, yyscan_t yyscanner);
void yyflush_messages(yyscan_t yyscanner);

#define YYPAIR(Name) 1
#define YYAND_USER_FORMALS
#define YYAND_USER_ACTUALS
#define YYARGUMENT_MEMBERS
#define YYCALL_HANDLER(yyabout, yyfrom) puts((yyabout)->message)
