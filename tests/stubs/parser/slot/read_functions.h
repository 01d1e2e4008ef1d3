int yyread_file(FILE *yyfile, const char *yyname)
{
    return yyread_from(0, yyfile, YY_NULLPTR, 0, yyname);
}
