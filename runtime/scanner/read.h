/* Reading input. It follows yylex, since the code before the first rule may define YY_INPUT. */
#ifndef YY_INPUT
#if !YYL_WITH_PARSER
#ifdef YYL_FATAL_ERROR_IS_OURS
yynoreturn
#endif
    static void
    yyl_read_failed(YYL_PARAM)
{
    YYL_GUTS;
#if defined YYL_FATAL_ERROR_IS_OURS && defined YYL_HAS_FILES
    char yyl_message[160] = "input in flex scanner failed: ";

    strncat(yyl_message, strerror(errno), sizeof yyl_message - strlen(yyl_message) - 1);
    YY_FATAL_ERROR(yyl_message);
#else
    /* The user's macro may need a literal, and finds the reason in errno. */
    YY_FATAL_ERROR("input in flex scanner failed");
#endif
}

#endif
#if YYL_WITH_READ
static int yyl_read_file(FILE *yyl_file, char *yyl_into, size_t yyl_room YYL_AND_PARAM)
{
    int yyl_count;

    do
        yyl_count = (int)read(fileno(yyl_file), yyl_into, yyl_room);
    while (yyl_count < 0 && errno == EINTR);
    if (yyl_count < 0)
        yyl_read_failed(YYL_ARG);
    return yyl_count;
}
#else
static size_t yyl_read_line(FILE *yyl_file, char *yyl_into, size_t yyl_room)
{
    size_t yyl_count = 0;
    int yyl_char = 0;

    while (yyl_count < yyl_room && yyl_char != '\n' && (yyl_char = getc(yyl_file)) != EOF)
        yyl_into[yyl_count++] = (char)yyl_char;
    return yyl_count;
}

static int yyl_read_file(FILE *yyl_file, char *yyl_into, size_t yyl_room YYL_AND_PARAM)
{
    YYL_GUTS;

    for (;;) {
        size_t yyl_count;

        errno = 0;
        yyl_count = YY_CURRENT_BUFFER->yy_is_interactive
                        ? yyl_read_line(yyl_file, yyl_into, yyl_room)
                        : fread(yyl_into, 1, yyl_room, yyl_file);
        if (!ferror(yyl_file))
            return (int)yyl_count;
        if (yyl_count == 0 && errno != EINTR) {
            yyl_read_failed(YYL_ARG);
            return 0;
        }
        /* A lasting error comes back at the next read, after this text has been scanned. */
        clearerr(yyl_file);
        if (yyl_count > 0)
            return (int)yyl_count;
    }
}
#endif

#define YY_INPUT(buffer, result, max_size) \
    (result) = yyl_read_file(yyin ? yyin : stdin, (buffer), (size_t)(max_size)YYL_AND_ARG)
#endif

#if YYL_WITH_PARSER
/* Gives the buffer its next bytes, or none at the end. */
static int yyl_read_source(struct yyl_source *yyl_source, char *yyl_into, size_t yyl_room,
                           yyscan_t yyscanner)
{
    size_t yyl_count;

    if (yyl_source->yyl_file && !yyl_is_stream(yyl_source)) {
        yyl_count = yyl_read_some(yyl_source, yyl_into, yyl_room);
    } else {
        if (yyl_source->yyl_given == yyl_source->yyl_end && !yyl_source->yyl_has_ended) {
            yyl_forget_old_text(yyl_source);
            yyl_extend(yyl_source, yyscanner);
        }
        yyl_count = yyl_least(yyl_source->yyl_end - yyl_source->yyl_given, yyl_room);
        if (yyl_count > 0)
            memcpy(yyl_into, yyl_source->yyl_text + (yyl_source->yyl_given - yyl_source->yyl_first),
                   yyl_count);
    }
    if (yyl_count == 0 && !yyl_source->yyl_has_ended)
        yyl_read_failed(yyscanner);
    yyl_source->yyl_given += yyl_count;
    return (int)yyl_count;
}

#endif
/* Gives the number of bytes that it adds to the buffer. */
static int yyl_read_input(YYL_PARAM)
{
    YYL_GUTS;
    char *const yyl_into = YY_CURRENT_BUFFER->yyl_buf_end;
    const int yyl_room = yyl_room_to_read(YY_CURRENT_BUFFER);
    int yyl_count = 0;

#if YYL_WITH_PARSER
    if (YY_CURRENT_BUFFER->yyl_source)
        return yyl_read_source(YY_CURRENT_BUFFER->yyl_source, yyl_into, (size_t)yyl_room,
                               yyscanner);
#endif
    (void)yyl_into, (void)yyl_room;
    YY_INPUT(yyl_into, yyl_count, yyl_room);
    return yyl_count;
}
