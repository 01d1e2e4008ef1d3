/* Gets the lookahead from the queue as the repair has it, or after that from the scanner. */
for (;;) {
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
