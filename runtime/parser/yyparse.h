/* The parser as a function that calls the scanner. */
#define YYNEXT_CODE() (YYTRACE_READING(), yychar = YYCALL_LEX())

#if YYPARSER_SEVERAL_STARTS
#define YYAFTER_INITIAL_ACTION() (yychar = yystart_code)

static int yyparse_from(int yystart_code YYAND_FORMALS)
#else
#define YYAFTER_INITIAL_ACTION() ((void)0)

int yyparse(YYFORMALS)
#endif
{
#if YYPARSER_PURE
#include "pure_locals.inc" /* indented 4 */
#endif
    yy_state_t yyssa[YYINITDEPTH];
    yyvalue_t yyvsa[YYINITDEPTH];
#if !YYPARSER_BYACC_GLOBALS
    yyvalue_t yyval; /* $$ */
#endif
#if YYPARSER_LOCATIONS
    YYLTYPE yylsa[YYINITDEPTH];
#endif
#if YYPARSER_LOCATIONS && !YYPARSER_BYACC_GLOBALS
    YYLTYPE yyloc = yyloc_default; /* @$ */
#endif
    struct yystack yystackp[1];
#include "locals.inc" /* indented 4 */

    YYUSE_FORMALS, YY_USE(&yyval);
#if YYPARSER_BYACC
    YYIF_LOCATIONS(YY_USE(yyloc_default)); /* globals start as zero */
    yyread_environment();
    yynerrs = yyerrstatus = 0;
#endif
    yystart_stack(yystackp, yyssa, yyvsa YYAND_LOCATION(yylsa), YYINITDEPTH);
    YYSEEK_STACK(0);
#if YY_EXCEPTIONS
    try {
#endif
#include "driver.inc"
#if YY_EXCEPTIONS
    } catch (...) {
#if YYPARSER_REPAIR
        YYEND_REPAIRS(YYRUN_DESTRUCTOR);
#endif
#if YYPARSER_PAIRED
        YYDESTROY_ALL();
#endif
        YYRELEASE_STACK(yystackp);
        throw;
    }
#endif
    YYRELEASE_STACK(yystackp);
    YY_USE(yynerrs);
    return yyresult;
}
