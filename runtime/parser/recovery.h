/* Error recovery. This block is part of the parsing function. Old grammars jump to its labels. */
{
/* The table has no action for the lookahead. */
yyerrlab:
    yylen = 0;
    if (yyerrstatus == 0) {
        yynerrs++;
#if YYP_SIMPLE_ERRORS
        YYCALL_ERROR(YY_("syntax error"));
#else
#include "report.h"
#endif
    }
    YYIF_LOCATIONS(yyerror_start = yylloc);
    /* Nothing has been shifted since the last error, so this token cannot help. */
    if (yyerrstatus == 3 && yychar != YYEMPTY_CODE) {
        if (yychar == 0)
            YYABORT;
        YYDISCARD("Error: discarding", YYTRANSLATE(yychar), &yylval, &yylloc);
        yychar = YYEMPTY_CODE;
    }
    goto yyerrlab1;

    /* The scanner returned YYerror: it has reported the error itself. */
yylexical_error:
    yychar = YYUNDEFINED_CODE;
    YYIF_LOCATIONS(yyerror_start = yylloc);
    goto yyerrlab1;

    /* An action said YYERROR. The symbols of its rule are its own to destroy. */
yyerrorlab:
    yynerrs++;
    YYPOPSTACK(yylen);
    YYTRACE(yytrace_stack(yystackp->yystates, yyssp));

    /* Pop to a state that can shift the error token, and shift it. */
yyerrlab1:
    yylen = 0;
    yyerrstatus = 3;
    yyset_alarm(yystackp, yyerrstatus);
    while ((yystate = yyaction_of(*yyssp, YYERROR_SYMBOL)) >= YYFIRST_REDUCTION) {
        if (yyssp == yystackp->yystates)
            YYABORT;
        YYIF_LOCATIONS(yyerror_start = *yylsp);
        YYDISCARD("Error: popping", YYSYMBOL_OF(*yyssp), &YYVALUE_OF(*yyvsp), yylsp);
        YYPOPSTACK(1);
        YYTRACE(yytrace_stack(yystackp->yystates, yyssp));
    }
    YYFORGET_TOKEN("error recovery");
    YYPOPSTACK(-1);
    YYVALUE_OF(*yyvsp) = yylval;
#if YYP_LOCATIONS
    {
        YYLTYPE yyerror_range[3];
        yyerror_range[0] = yylsp[-1];
        yyerror_range[1] = yyerror_start;
        yyerror_range[2] = yylloc;
        YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
    }
#endif
    YY_SYMBOL_PRINT("Shifting", YYERROR_SYMBOL, &YYVALUE_OF(*yyvsp), yylsp);
    goto yypushed;
}
