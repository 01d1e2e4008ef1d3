YYL_UNUSED static void yynoreturn yy_fatal_error(const char *yyl_message YYL_AND_PARAM)
{
    YYL_GUTS;
    fprintf(stderr, "%s\n", yyl_message);
    exit(YY_EXIT_FAILURE);
}

#if YYS_ALLOC
void *yyalloc(yy_size_t yyl_size YYL_AND_PARAM)
{
    YYL_GUTS;
    return malloc(yyl_size);
}

#endif
#if YYS_REALLOC
void *yyrealloc(void *yyl_memory, yy_size_t yyl_size YYL_AND_PARAM)
{
    YYL_GUTS;
    return realloc(yyl_memory, yyl_size);
}

#endif
#if YYS_FREE
void yyfree(void *yyl_memory YYL_AND_PARAM)
{
    YYL_GUTS;
    free(yyl_memory);
}

#endif
/* Doubles an array that has room for *yyl_max items. If that fails, it gives NULL and changes
 * nothing. A user's allocator is never handed a null pointer. */
static void *yyl_grow_array(void *yyl_items, size_t *yyl_max, size_t yyl_item_size YYL_AND_PARAM)
{
    const size_t yyl_count = *yyl_max > 0 ? 2 * *yyl_max : 32;
    const size_t yyl_size = yyl_count * yyl_item_size;

    if (*yyl_max > (size_t)-1 / 2 / yyl_item_size)
        return NULL;
    yyl_items =
        yyl_items ? yyrealloc(yyl_items, yyl_size YYL_AND_ARG) : yyalloc(yyl_size YYL_AND_ARG);
    if (yyl_items)
        *yyl_max = yyl_count;
    return yyl_items;
}

static void yyl_free_array(void *yyl_items YYL_AND_PARAM)
{
    if (yyl_items)
        yyfree(yyl_items YYL_AND_ARG);
}
