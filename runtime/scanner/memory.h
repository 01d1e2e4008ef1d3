YY_UNUSED static void yynoreturn yy_fatal_error(const char *yy_message YY_AND_PARAM)
{
    YY_GUTS;
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

#if YYS_ALLOC
void *yyalloc(yy_size_t yy_size YY_AND_PARAM)
{
    YY_GUTS;
    return malloc(yy_size);
}

#endif
#if YYS_REALLOC
void *yyrealloc(void *yy_memory, yy_size_t yy_size YY_AND_PARAM)
{
    YY_GUTS;
    return realloc(yy_memory, yy_size);
}

#endif
#if YYS_FREE
void yyfree(void *yy_memory YY_AND_PARAM)
{
    YY_GUTS;
    free(yy_memory);
}

#endif
/* Doubles an array that has room for *yy_max items. If that fails, it gives NULL and changes
 * nothing. A user's allocator is never handed a null pointer. */
static void *yy_grow_array(void *yy_items, size_t *yy_max, size_t yy_item_size YY_AND_PARAM)
{
    const size_t yy_count = *yy_max > 0 ? 2 * *yy_max : 32;
    const size_t yy_size = yy_count * yy_item_size;

    if (*yy_max > (size_t)-1 / 2 / yy_item_size)
        return NULL;
    yy_items = yy_items ? yyrealloc(yy_items, yy_size YY_AND_ARG) : yyalloc(yy_size YY_AND_ARG);
    if (yy_items)
        *yy_max = yy_count;
    return yy_items;
}

static void yy_free_array(void *yy_items YY_AND_PARAM)
{
    if (yy_items)
        yyfree(yy_items YY_AND_ARG);
}
