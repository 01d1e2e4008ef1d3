/* Reports a syntax error. This is no function, because yyerror may be a macro that uses locals. */
#include "slot/state_number.h"
#if YYPARSER_PAIRED && YYPARSER_CUSTOM_ERRORS
YYMARK_FAULTY();
#endif
#if YYPARSER_SIMPLE_ERRORS
YYCALL_ERROR(YY_("syntax error"));
#elif YYPARSER_METHOD && YYPARSER_CUSTOM_ERRORS && YYPARSER_REPAIR
{
    context yycontext(*this, yyla, yyssp);
    yycontext.yyrepair_ = yysupply.yyrepair;
    report_syntax_error(yycontext);
}
#elif YYPARSER_METHOD && YYPARSER_CUSTOM_ERRORS
report_syntax_error(context(*this, yyla, yyssp));
#elif YYPARSER_METHOD && YYPARSER_DETAILED_ERRORS
YYCALL_ERROR(yysyntax_error_(context(*this, yyla, yyssp)));
#elif YYPARSER_CUSTOM_ERRORS
{
    yypcontext_t yycontext;
    int yyreported;
    yycontext.yyssp = yyssp;
    yycontext.yytoken = YY_CAST(yysymbol_kind_t, YYLOOKAHEAD_SYMBOL());
    YYIF_LOCATIONS(yycontext.yylocation = &yylloc);
#if YYPARSER_REPAIR
    yycontext.yyrepair = yysupply.yyrepair;
#endif
    yyreported = yyreport_syntax_error(&yycontext YYAND_ACTUALS);
    if (yyreported == YYENOMEM || yyreported == 2)
        YYNOMEM;
}
#else
{
    struct yymessage yymessage;
    char yybuffer[256];
    char *yyspelling = YY_NULLPTR;
    if (YYCOMPOSE_MESSAGE(yymessage)) {
        YYSIZE_T yysize = yyspell_message(YY_NULLPTR, &yymessage);
        if (yysize > sizeof yybuffer)
            yystackp->yyspare = YYSTACK_ALLOC(yysize);
        yyspelling = yysize > sizeof yybuffer ? YY_CAST(char *, yystackp->yyspare) : yybuffer;
    }
    if (!yyspelling) {
        YYCALL_ERROR(YY_("syntax error"));
        YYNOMEM;
    }
    yyspell_message(yyspelling, &yymessage);
    YYCALL_ERROR(yyspelling);
#if YYPARSER_PAIRED && YYPARSER_EXPLAINED_ERRORS
    if (yymessage.yyopener != 0)
        YYCALL_NOTE(yystackp->yylocations[yymessage.yyopener_depth], yynote_after(yyspelling));
#endif
    YYFREE_SPARE(yystackp);
}
#endif
#include "slot/state_number_end.h"
