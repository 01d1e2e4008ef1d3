/* Buffers whose whole text is in memory. */

static YY_BUFFER_STATE yyl_scan_storage(char *yyl_storage, size_t yyl_length,
                                        int yyl_is_ours YYL_AND_PARAM)
{
    YYL_GUTS;
    YY_BUFFER_STATE yyl_before = YY_CURRENT_BUFFER;
    YY_BUFFER_STATE yyl_buffer = yyl_wrap_storage(yyl_storage, yyl_length, yyl_is_ours YYL_AND_ARG);

    if (yyl_buffer) {
        yyl_set_end(yyl_buffer, yyl_storage + yyl_length);
        yy_switch_to_buffer(yyl_buffer YYL_AND_ARG);
        YYL_G(yyl_displaced) = yyl_before;
    }
    return yyl_buffer;
}

#if YYL_WITH_SCAN_BYTES || YYL_WITH_SCAN_STRING
static YY_BUFFER_STATE yyl_scan_copy(const char *yyl_bytes, size_t yyl_length YYL_AND_PARAM)
{
    char *yyl_copy = (char *)yyalloc(yyl_length + 2 YYL_AND_ARG);

    if (yyl_copy && yyl_length > 0)
        memcpy(yyl_copy, yyl_bytes, yyl_length);
    return yyl_scan_storage(yyl_copy, yyl_length, 1 YYL_AND_ARG);
}

#endif
#if YYL_WITH_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yyl_base, yy_size_t yyl_size YYL_AND_PARAM)
{
    if (yyl_size < 2 || yyl_base[yyl_size - 2] != YY_END_OF_BUFFER_CHAR ||
        yyl_base[yyl_size - 1] != YY_END_OF_BUFFER_CHAR)
        return NULL;
    return yyl_scan_storage(yyl_base, yyl_size - 2, 0 YYL_AND_ARG);
}

#endif
#if YYL_WITH_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *yyl_bytes, int yyl_length YYL_AND_PARAM)
{
    YYL_GUTS;

    if (yyl_length < 0) {
        YY_FATAL_ERROR("bad buffer in yy_scan_bytes()");
        return NULL;
    }
    return yyl_scan_copy(yyl_bytes, (size_t)yyl_length YYL_AND_ARG);
}

#endif
#if YYL_WITH_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *yyl_string YYL_AND_PARAM)
{
    return yyl_scan_copy(yyl_string, strlen(yyl_string) YYL_AND_ARG);
}
#endif
