/* Reports a match. The brackets keep off a macro named fprintf, which some programs define. */
static void yyl_trace_match(int yyl_rule YYL_AND_PARAM)
{
    YYL_GUTS;

    if (!yy_flex_debug)
        return;
#if YYL_WITH_CLASS
    if (yyl_rule < YY_NUM_RULES)
        std::cerr << "--accepting rule at line " << (int)yyl_rule_line[yyl_rule] << "(\"" << yytext
                  << "\")\n";
    else if (yyl_rule == YY_NUM_RULES)
        std::cerr << "--accepting default rule (\"" << yytext << "\")\n";
    else
        std::cerr << "--EOF (start condition " << YY_START << ")\n";
#else
    if (yyl_rule < YY_NUM_RULES)
        (fprintf)(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yyl_rule_line[yyl_rule],
                  yytext);
    else if (yyl_rule == YY_NUM_RULES)
        (fprintf)(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else
        (fprintf)(stderr, "--EOF (start condition %d)\n", YY_START);
#endif
}
