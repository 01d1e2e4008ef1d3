/* The locals of the parsing function, for its steps and for the grammar's actions. */
yy_state_t *yyssp; /* the top of each stack */
yyvalue_t *yyvsp;
#if YYPARSER_LOCATIONS
YYLTYPE *yylsp;
#endif
#if YYPARSER_LOCATIONS && YYPARSER_RECOVERS
YYLTYPE yyerror_start; /* the first thing that error recovery has dropped */
#endif
YYPTRDIFF_T yystate = YYINITIAL_STATE; /* YYSTATE_NUMBER gives its number in the report */
YYPTRDIFF_T yyrule;
YYPTRDIFF_T yynonterminal = 0;        /* of the rule */
YYPTRDIFF_T yytoken = YYEMPTY_SYMBOL; /* the symbol of the lookahead, once it has been looked up */
int yychar_before = YYEMPTY_CODE;     /* the lookahead before an action, which may change it */
int yylen = 0; /* the entries on top of the stack that belong to a running action */
#if !YYPARSER_BYACC_GLOBALS
int yyerrstatus = 0; /* the tokens to shift before another error is reported */
#endif
int yyresult;
#if YYPARSER_EXPLAINED_ERRORS && !YYPARSER_PUSH
int *yynext_record;
#endif
#if YYPARSER_REPAIR
struct yysupply yysupply = {0, 0, YY_NULLPTR};
#endif
#if YYPARSER_LAC
int yytried = 0; /* the lookahead has had its trial */
#endif
