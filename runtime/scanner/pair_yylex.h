/* The yylex of a paired scanner, which stands around yyl_scan and its actions. */

/* Runs the actions, unless the scan has failed. A failure is one error token and then the end. */
YYL_PAIR(TOKEN) yylex(YYL_LEX_FORMALS)
{
    YYL_GUTS;
    struct yyl_reading *const yyl_reading = &yyg->yyl_reading;
    yyl_escape yyl_exit;

#if YYL_PAIR(MAKES_SYMBOLS)
    yylloc = &yyg->yyl_symbol_location;
#else
    yylval = yylval_param;
    yylloc = yylloc_param;
#endif
    if (!YYL_UNLIKELY(yyl_reading->yyl_status == YYL_HAS_FAILED)) {
#ifdef YYL_THROWS
        const yyl_exit_setter yyl_setter(&yyl_reading->yyl_exit, &yyl_exit);

        try {
            return yyl_scan(YYL_PAIR(ACTUALS));
        } catch (const yyl_failure &) {
        }
#else
        yyl_escape *const yyl_outer = yyl_reading->yyl_exit; /* an action may call yylex */

        if (YYL_SET_ESCAPE(yyl_exit) == 0) {
            yyl_reading->yyl_exit = &yyl_exit;
            {
                YYL_PAIR(TOKEN) yyl_token = yyl_scan(YYL_PAIR(ACTUALS));

                yyl_reading->yyl_exit = yyl_outer;
                return yyl_token;
            }
        }
        yyl_reading->yyl_exit = yyl_outer;
#endif
    }
    if (yyl_reading->yyl_has_stopped)
        return YYL_TOKEN(0);
    yyl_reading->yyl_has_stopped = 1;
    return YYL_TOKEN(YYL_PAIR(ERROR));
}
