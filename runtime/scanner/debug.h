/* Reports a match. The brackets keep off a macro named fprintf, which some programs define. */
static void yy_trace_match(int yy_rule YY_AND_PARAM)
{
    YY_GUTS;

    if (!yy_flex_debug)
        return;
    if (yy_rule < YY_NUM_RULES)
        (fprintf)(stderr, "--accepting rule at line %d (\"%s\")\n", (int)yy_rule_line[yy_rule],
                  yytext);
    else if (yy_rule == YY_NUM_RULES)
        (fprintf)(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else
        (fprintf)(stderr, "--EOF (start condition %d)\n", YY_START);
}
