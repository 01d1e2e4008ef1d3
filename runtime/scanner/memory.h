/* Clears a new struct. Given a constant size, a compiler would use calloc or a string instruction,
 * and a program that scans one short string at a time would spend a tenth of its time there. */
static void yyl_zero(void *yyl_object, size_t yyl_size)
{
    const volatile size_t yyl_unknown_size = yyl_size;

    memset(yyl_object, 0, yyl_unknown_size);
}

/* Doubles an array that has room for *yyl_max items. If that fails, it gives NULL and changes
 * nothing. A user's allocator is never handed a null pointer. */
static void *yyl_grow_array(void *yyl_items, size_t *yyl_max, size_t yyl_item_size YYL_AND_PARAM)
{
    YYL_GUTS;
    size_t yyl_count, yyl_size;

    if (*yyl_max > (size_t)-1 / 2 / yyl_item_size)
        return NULL;
    yyl_count = *yyl_max > 0 ? 2 * *yyl_max : 32;
    yyl_size = yyl_count * yyl_item_size;
    yyl_items = yyl_items ? yyrealloc(yyl_items, yyl_size YYL_AND_SCANNER)
                          : yyalloc(yyl_size YYL_AND_SCANNER);
    if (yyl_items)
        *yyl_max = yyl_count;
    return yyl_items;
}

static void yyl_free_array(void *yyl_items YYL_AND_PARAM)
{
    YYL_GUTS;

    if (yyl_items)
        yyfree(yyl_items YYL_AND_SCANNER);
}

/* How many bytes the next read may add to a buffer. */
static int yyl_room_to_read(const struct yy_buffer_state *yyl_buffer)
{
    const size_t yyl_room =
        yyl_buffer->yy_buf_size - (size_t)(yyl_buffer->yyl_buf_end - yyl_buffer->yy_ch_buf);

    return (int)(yyl_room < yyl_buffer->yyl_read_size ? yyl_room : yyl_buffer->yyl_read_size);
}
