/* Looks for a repair and reports it. If there is none, the parser meets the error again. */
{
    if (!yysupply.yyrepair)
        yysupply.yyrepair = yynew_repair();
    if (!yysupply.yyrepair)
        YYNOMEM;
    YYREQUEUE();
    yysupply.yyis_queued = 1;
    yystart_search(&yysupply.yyrepair->yysearch, yyssp);
#if YYPARSER_PAIRED
    YYMARK_FAULTY();
    yyset_ahead(1, yyscanner);
#endif
    while ((yyresult = yyseek_repair(yysupply.yyrepair)) == YYREPAIR_WANTS_TOKEN)
        YYREAD_AHEAD();
#if YYPARSER_PAIRED
    yyset_ahead(0, yyscanner);
    if (YYSCANNER_HAS_FAILED())
        YYABORT;
#endif
    if (yyresult == YYENOMEM)
        YYNOMEM;
    yystate = *yyssp;
    if (yyresult == YYREPAIR_FAILED) {
        YYFORGET_SYMBOL("repair");
        goto yydecide;
    }
    /* A scanner has reported its own error. */
    if (yysymbol_of_any(YYCODE_IN(YYQUEUED(0))) != YYERROR_SYMBOL) {
#if YYPARSER_LOCATIONS
        const YYLTYPE yyown_location = YYLOCATION_IN(YYQUEUED(0));
#endif
        yynerrs++;
#if !YYPARSER_SIMPLE_ERRORS
        if (!yyspell_repair(yysupply.yyrepair))
            YYNOMEM;
#endif
        YYDEQUEUE();
        YYIF_LOCATIONS(YYLOCATE_EDIT(yyown_location));
#if YYPARSER_VERBOSE_ERRORS || YYPARSER_DETAILED_ERRORS
#include "slot/state_number.h"
        YYCALL_ERROR(yysupply.yyrepair->yywords);
#include "slot/state_number_end.h"
#else
#include "report.inc" /* indented 8 */
#endif
        yyforget_words(yysupply.yyrepair);
        YYIF_LOCATIONS(yylloc = yyown_location);
        YYREQUEUE();
    }
    YYFORGET_TOKEN("repair");
    goto yypushed;
}
