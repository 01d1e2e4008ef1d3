/* Takes the lookahead from the queue as the repair has it, or after the last from the scanner. A
 * token that cannot come next goes to be repaired before any default reduction is made. */
if (YYRARELY(yytoken == YYDOUBTFUL_SYMBOL)) {
    while (yysupply.yyis_queued) {
        int yyedit;
        yysupply.yyis_settled = yysupply.yyrepair->yynext_edit != YYNONE;
        if (yysupply.yyrepair->yycount == 0) {
            yysupply.yyis_queued = 0;
#if YYPARSER_PAIRED
            yyflush_messages(yyscanner);
#endif
            YYNEXT_CODE();
            break;
        }
        yyedit = yytake_edit(yysupply.yyrepair);
        if (yyedit >= 0) {
            YYIF_LOCATIONS(YYLOCATE_EDIT(YYLOCATION_IN(YYQUEUED(0))));
            YYBLANK_VALUE();
            switch (yyedit) {
#include "slot/insertions.h"
            default:
                break;
            }
            yychar = YYCODE(yyinserted_code[yyedit]);
            YY_SYMBOL_PRINT("Repair: inserting", yyedit, &yylval, &yylloc);
            break;
        }
        YYDEQUEUE();
        if (yyedit == YYKEEP_TOKEN)
            break;
        if (yychar != YYEMPTY_CODE)
            YYDISCARD_LOOKAHEAD("Repair: deleting");
        yyclearin;
    }
    if (YYMAY_REPAIR() && yyis_misplaced(*yyssp, yychar))
        goto yyrepairlab;
}
