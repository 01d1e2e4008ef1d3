/* The functions that a program may replace. */
#if !YYL_WITH_CLASS && !YYL_WITH_PARSER
static void yynoreturn yy_fatal_error(const char *yyl_message YYL_AND_PARAM)
{
    YYL_GUTS;
    fprintf(stderr, "%s\n", yyl_message);
    exit(YY_EXIT_FAILURE);
}

#endif
#if YYL_WITH_REENTRANT
#define YYL_AND_UNUSED_SCANNER , yyscan_t yyscanner YYL_UNUSED
#else
#define YYL_AND_UNUSED_SCANNER
#endif

#if YYL_WITH_ALLOC
void *yyalloc(yy_size_t yyl_size YYL_AND_UNUSED_SCANNER)
{
    return malloc(yyl_size);
}

#endif
#if YYL_WITH_REALLOC
void *yyrealloc(void *yyl_memory, yy_size_t yyl_size YYL_AND_UNUSED_SCANNER)
{
    return realloc(yyl_memory, yyl_size);
}

#endif
#if YYL_WITH_FREE
void yyfree(void *yyl_memory YYL_AND_UNUSED_SCANNER)
{
    free(yyl_memory);
}

#endif
