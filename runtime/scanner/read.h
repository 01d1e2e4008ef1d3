#ifndef YY_INPUT
static void yy_read_failed(YY_PARAM)
{
    YY_GUTS;
#ifdef YY_FATAL_ERROR_IS_OURS
    char yy_message[160] = "input in flex scanner failed: ";

    strncat(yy_message, strerror(errno), sizeof yy_message - strlen(yy_message) - 1);
    YY_FATAL_ERROR(yy_message);
#else
    /* The user's macro may need a literal, and finds the reason in errno. */
    YY_FATAL_ERROR("input in flex scanner failed");
#endif
}

#if YYS_READ
static int yy_read_file(FILE *yy_file, char *yy_into, size_t yy_room YY_AND_PARAM)
{
    int yy_count;

    do
        yy_count = (int)read(fileno(yy_file), yy_into, yy_room);
    while (yy_count < 0 && errno == EINTR);
    if (yy_count < 0)
        yy_read_failed(YY_ARG);
    return yy_count;
}
#else
static size_t yy_read_line(FILE *yy_file, char *yy_into, size_t yy_room)
{
    size_t yy_count = 0;
    int yy_char = 0;

    while (yy_count < yy_room && yy_char != '\n' && (yy_char = getc(yy_file)) != EOF)
        yy_into[yy_count++] = (char)yy_char;
    return yy_count;
}

static int yy_read_file(FILE *yy_file, char *yy_into, size_t yy_room YY_AND_PARAM)
{
    YY_GUTS;

    for (;;) {
        size_t yy_count;

        errno = 0;
        yy_count = YY_CURRENT_BUFFER->yy_is_interactive ? yy_read_line(yy_file, yy_into, yy_room)
                                                        : fread(yy_into, 1, yy_room, yy_file);
        if (!ferror(yy_file))
            return (int)yy_count;
        if (yy_count == 0 && errno != EINTR) {
            yy_read_failed(YY_ARG);
            return 0;
        }
        /* A lasting error comes back at the next read, after this text has been scanned. */
        clearerr(yy_file);
        if (yy_count > 0)
            return (int)yy_count;
    }
}
#endif

#define YY_INPUT(buffer, result, max_size) \
    (result) = yy_read_file(yyin ? yyin : stdin, (buffer), (size_t)(max_size)YY_AND_ARG)
#endif

static int yy_read_input(char *yy_into, int yy_room YY_AND_PARAM)
{
    YY_GUTS;
    int yy_count = 0;

    (void)yy_into, (void)yy_room;
    YY_INPUT(yy_into, yy_count, yy_room);
    return yy_count;
}
