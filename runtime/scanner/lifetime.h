#if YYL_WITH_STDINIT && !YYL_WITH_REENTRANT
#ifdef __GNUC__
/* stdin and stdout are not constants, so no initializer can name them. */
__attribute__((__constructor__)) static void yyl_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}

#endif
#endif
#if YYL_WITH_REENTRANT
/* A user's yyalloc may look at yyextra, so it is given a stand-in for the scanner to come. */
static int yyl_create_scanner(yyscan_t *yyl_result, struct yyguts_t *yyl_stand_in)
{
    void *yyl_memory;

    if (!yyl_result) {
        errno = EINVAL;
        return 1;
    }
    yyl_memory = yyalloc(sizeof(struct yyguts_t), (yyscan_t)yyl_stand_in);
    *yyl_result = (yyscan_t)yyl_memory;
    if (!yyl_memory) {
        errno = ENOMEM;
        return 1;
    }
    yyl_zero(yyl_memory, sizeof(struct yyguts_t));
    return yy_init_globals(*yyl_result);
}

int yylex_init(yyscan_t *yyl_result)
{
    return yyl_create_scanner(yyl_result, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE yyl_extra, yyscan_t *yyl_result)
{
    struct yyguts_t yyl_stand_in;

    memset((void *)&yyl_stand_in, 0, sizeof yyl_stand_in);
    yyl_stand_in.yyextra_r = yyl_extra;
    if (yyl_create_scanner(yyl_result, &yyl_stand_in) != 0)
        return 1;
    ((struct yyguts_t *)*yyl_result)->yyextra_r = yyl_extra;
    return 0;
}

#endif
int yylex_destroy(YYL_PARAM)
{
    yyl_release_all(YYL_ARG);
#if YYL_WITH_PARSER
    yyl_release_held(yyscanner);
    yyl_release_reading(yyscanner);
#endif
#if YYL_WITH_REENTRANT
    yyfree(yyscanner, yyscanner);
    return 0;
#else
    return yy_init_globals();
#endif
}
#if YYL_WITH_MAIN

int main(void)
{
#if YYL_WITH_REENTRANT
    yyscan_t yyscanner;

    if (yylex_init(&yyscanner) != 0)
        return YY_EXIT_FAILURE;
#endif
    yylex(YYL_ARG);
    return yylex_destroy(YYL_ARG);
}
#endif
