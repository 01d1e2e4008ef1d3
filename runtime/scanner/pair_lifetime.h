/* A paired scanner from its start to its end. */

/* Deep enough for any use, and soon reached by a file that includes itself. */
#define YYL_DEEPEST_INCLUDE 200

static void yyl_start_source(struct yyl_source *yyl_source, FILE *yyl_file, const char *yyl_name)
{
    yyl_zero(yyl_source, sizeof *yyl_source);
    yyl_source->yyl_name = yyl_name;
    yyl_source->yyl_file = yyl_file;
    yyl_source->yyl_origin = -1;
    yyl_source->yyl_has_ended = !yyl_file;
    yyl_source->yyl_base.yyl_line = yyl_source->yyl_base.yyl_column = 1;
}

/* Makes a new buffer for the source current. Outside yylex, that may fail and return. */
static void yyl_push_source(struct yyl_source *yyl_source, yyscan_t yyscanner)
{
    YY_BUFFER_STATE yyl_buffer = yy_create_buffer(yyl_source->yyl_file, YY_BUF_SIZE, yyscanner);

    if (!yyl_buffer)
        return;
    yyl_buffer->yyl_source = yyl_source;
    yyl_buffer->yyl_name = yyl_source->yyl_name;
    if (yyl_source->yyl_file && !yyl_buffer->yy_is_interactive)
        yyl_source->yyl_origin = ftell(yyl_source->yyl_file);
    if (yyl_source->yyl_origin < 0)
        yyl_buffer->yyl_read_size = YYL_LONGEST_READ;
    yypush_buffer_state(yyl_buffer, yyscanner);
}

/* The reason why a file is NULL is in errno. */
static void yyl_open_main(yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_source *const yyl_main = &yyg->yyl_reading.yyl_main;

    if (yyl_main->yyl_file || yyl_main->yyl_text)
        yyl_push_source(yyl_main, yyscanner);
    else
        yyl_read_failed(yyscanner);
}

int yylex_init_source(yyscan_t *yyl_result, FILE *yyl_file, const char *yyl_text, size_t yyl_length,
                      const char *yyl_name, yydiagnostic_handler_t *yyl_handler, void *yyl_data)
{
    const int yyl_errno = errno;
    struct yyl_reading *yyl_reading;

    yyl_name = yyl_name ? yyl_name : YYL_NO_NAME;
    if (yylex_init(yyl_result) != 0) {
        const yydiagnostic_t yyl_about = yyl_bare_diagnostic(yyl_name, "memory exhausted");

        yyl_deliver(&yyl_about, yyl_handler, yyl_data);
        return YYL_HAS_FAILED;
    }
    yyl_reading = &((struct yyguts_t *)*yyl_result)->yyl_reading;
    yyl_reading->yyl_handler = yyl_handler;
    yyl_reading->yyl_handler_data = yyl_data;
    yyl_start_source(&yyl_reading->yyl_main, yyl_text ? NULL : yyl_file, yyl_name);
    yyl_reading->yyl_main.yyl_text = yyl_text;
    yyl_reading->yyl_main.yyl_end = yyl_text ? yyl_length : 0;
    errno = yyl_errno;
    YYL_ON_EXCEPTION(yyl_open_main(*yyl_result), yylex_destroy(*yyl_result));
    if (yyl_reading->yyl_status != YYL_HAS_FAILED)
        return 0;
    yylex_destroy(*yyl_result);
    return YYL_HAS_FAILED;
}

int yylex_init_file(yyscan_t *yyl_result, FILE *yyl_file, const char *yyl_name)
{
    return yylex_init_source(yyl_result, yyl_file, NULL, 0, yyl_name, NULL, NULL);
}

/* Adds a source that has a copy of its name, or gives NULL. */
static struct yyl_source *yyl_add_source(const char *yyl_name, yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_source *const yyl_main = &yyg->yyl_reading.yyl_main;
    const size_t yyl_size = strlen(yyl_name) + 1;
    struct yyl_source *yyl_source =
        (struct yyl_source *)yyalloc(sizeof *yyl_source + yyl_size, yyscanner);

    if (yyl_source) {
        yyl_start_source(yyl_source, NULL, (char *)memcpy(yyl_source + 1, yyl_name, yyl_size));
        yyl_source->yyl_next = yyl_main->yyl_next;
        yyl_main->yyl_next = yyl_source;
    }
    return yyl_source;
}

/* Reads all of a file into its source, so that it need not stay open. Gives 0 or an errno. */
static int yyl_load_source(struct yyl_source *yyl_source, yyscan_t yyscanner)
{
    int yyl_reason;

    yyl_source->yyl_file = fopen(yyl_source->yyl_name, "r");
    if (!yyl_source->yyl_file)
        return errno;
    yyl_source->yyl_has_ended = 0;
    YYL_ON_EXCEPTION(while (yyl_extend(yyl_source, yyscanner)) continue,
                     fclose(yyl_source->yyl_file));
    yyl_reason = yyl_source->yyl_has_ended ? 0 : errno;
    fclose(yyl_source->yyl_file);
    yyl_source->yyl_file = NULL;
    return yyl_reason;
}

/* Scans a file, and then goes on here. Gives 0, or reports why not at the current token. */
static int yyinclude(const char *yyl_path, yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_source *yyl_source;
    int yyl_reason;

    if (yyg->yy_buffer_stack_top >= YYL_DEEPEST_INCLUDE) {
        YY_FATAL_ERROR("files are included too deeply");
        return YYL_HAS_FAILED;
    }
    yyl_source = yyl_add_source(yyl_path, yyscanner);
    yyl_reason = yyl_source ? yyl_load_source(yyl_source, yyscanner) : ENOMEM;
    if (yyl_reason == 0)
        yyl_push_source(yyl_source, yyscanner);
    else if (yyl_reason == ENOMEM)
        YY_FATAL_ERROR("memory exhausted");
    else
        yyerror_at(yyscanner, NULL, "cannot read '%s': %s", yyl_path, strerror(yyl_reason));
    return yyl_reason != 0;
}

int yyget_status(yyscan_t yyscanner)
{
    YYL_GUTS;
    return yyg->yyl_reading.yyl_status;
}

void yyset_status(int yyl_status, yyscan_t yyscanner)
{
    YYL_GUTS;

    if (yyl_status > yyg->yyl_reading.yyl_status)
        yyg->yyl_reading.yyl_status = yyl_status == YYL_HAS_ERRORS ? yyl_status : YYL_HAS_FAILED;
}
