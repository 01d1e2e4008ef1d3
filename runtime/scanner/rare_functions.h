/* The functions that go with rare_macros.h. */

static void yyensure_buffer_stack(YYL_PARAM)
{
    YYL_GUTS;
    yyl_make_current(YY_CURRENT_BUFFER YYL_AND_ARG);
}

static int yy_flex_strlen(const char *yyl_string YYL_AND_PARAM)
{
    YYL_GUTS;
    return (int)strlen(yyl_string);
}

static void yy_flex_strncpy(char *yyl_to, const char *yyl_from, int yyl_count YYL_AND_PARAM)
{
    YYL_GUTS;
    memmove(yyl_to, yyl_from, (size_t)yyl_count);
}
