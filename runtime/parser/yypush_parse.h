/* The parser as a function that is given one token at a time. */

/* The first read takes that token. The second leaves no lookahead, and so ends the call. */
#define YYNEXT_CODE() (yyhas_token ? YYTAKE_PUSHED() : (void)0)
#define YYTAKE_PUSHED()                                                                  \
    (YYTRACE_READING(), yyhas_token = 0, yychar = yypushed_char < 0 ? 0 : yypushed_char, \
     YYCOPY_IF(yypushed_val, yylval, *yypushed_val),                                     \
     YYIF_LOCATIONS(YYCOPY_IF(yypushed_loc, yylloc, *yypushed_loc)))
#define YYCOPY_IF(Pointer, To, From) ((Pointer) ? (void)((To) = (From)) : (void)0)

#if YYPARSER_SEVERAL_STARTS
#define YYSELECT_START() (yychar = yyps->yystart_code)
#else
#define YYSELECT_START() ((void)0)
#endif
#if YYPARSER_INITIAL_ACTION && YYPARSER_LOCATIONS
#define YYAFTER_INITIAL_ACTION() (YYCOPY_IF(yypushed_loc, *yypushed_loc, yylloc), YYSELECT_START())
#else
#define YYAFTER_INITIAL_ACTION() YYSELECT_START()
#endif

#if YYPARSER_PURE
int yypush_parse(yypstate *yyps, int yypushed_char,
                 YYSTYPE const *yypushed_val YYAND_LOCATION(YYLTYPE *yypushed_loc) YYAND_FORMALS)
{
#include "pure_locals.inc" /* indented 4 */
#else
int yypush_parse(yypstate *yyps YYAND_FORMALS)
{
    int yypushed_char = yychar;
    YYSTYPE yygiven_val = yylval;
    YYSTYPE const *yypushed_val = &yygiven_val;
#if YYPARSER_LOCATIONS
    YYLTYPE yygiven_loc = yylloc;
    YYLTYPE *yypushed_loc = &yygiven_loc;
#endif
#endif
    yyvalue_t yyval; /* $$ */
#if YYPARSER_LOCATIONS
    YYLTYPE yyloc = yyloc_default; /* @$ */
#endif
    struct yystack *const yystackp = &yyps->yystack;
    int yyhas_token = 1;
#include "locals.inc" /* indented 4 */

    YYUSE_FORMALS, YY_USE(&yyval);
    YYFREE_SPARE(yystackp);
    YYSEEK_STACK(yyps->yywaiting ? yyps->yydepth : 0);
    if (yyps->yywaiting) {
        yyerrstatus = yyps->yyerrstatus;
#if YYPARSER_PURE
        yynerrs = yyps->yynerrs;
#endif
        yychar = YYEMPTY_CODE;
        yystate = *yyssp;
        goto yydecide;
    }
    yynerrs = 0;
    YYIF_LOCATIONS(YYCOPY_IF(yypushed_loc, yylloc, *yypushed_loc));
#include "driver.inc"
    goto yysave;

yywait:
    YYDPRINTF((stderr, "Return for a new token:\n"));
    yyresult = YYPUSH_MORE;

yysave:
    yyps->yywaiting = yyresult == YYPUSH_MORE;
    yyps->yydepth = YYDEPTH();
    yyps->yyerrstatus = yyerrstatus;
#if YYPARSER_PURE
    yyps->yynerrs = yynerrs;
#endif
    return yyresult;
}
