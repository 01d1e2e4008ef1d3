/* The messages of both halves of a pair, and the failures that end a scan. */

const char *yyget_filename(yyscan_t yyscanner)
{
    YYL_GUTS;
    const char *const yyl_main = yyg->yyl_reading.yyl_main.yyl_name;

    return YY_CURRENT_BUFFER ? YY_CURRENT_BUFFER->yyl_name : yyl_main ? yyl_main : YYL_NO_NAME;
}

/* An error at the start of an input, with no excerpt. */
static yydiagnostic_t yyl_bare_diagnostic(const char *yyl_name, const char *yyl_message)
{
    yydiagnostic_t yyl_about = {NULL, 1, 1, 1, 1, 0, NULL, ""};

    yyl_about.filename = yyl_name;
    yyl_about.message = yyl_message;
    return yyl_about;
}

/* Without a location, it is at the current token. */
static yydiagnostic_t yyl_diagnostic_at(const YYLTYPE *yyl_where, const char *yyl_message,
                                        yyscan_t yyscanner)
{
    YYL_GUTS;
    const char *yyl_name = yyl_where ? YYL_NAME_OF(*yyl_where) : NULL;
    yydiagnostic_t yyl_about =
        yyl_bare_diagnostic(yyl_name ? yyl_name : yyget_filename(yyscanner), yyl_message);

    if (yyl_where) {
        yyl_about.first_line = YYL_FIRST_LINE(*yyl_where);
        yyl_about.first_column = YYL_FIRST_COLUMN(*yyl_where);
        yyl_about.last_line = YYL_LAST_LINE(*yyl_where);
        yyl_about.last_column = YYL_LAST_COLUMN(*yyl_where);
    } else if (YY_CURRENT_BUFFER && yyg->yyl_token_line != 0) {
        yyl_about.first_line = yyg->yyl_token_line;
        yyl_about.first_column = yyg->yyl_token_column;
        yyl_about.last_line = YY_CURRENT_BUFFER->yyl_next_line;
        yyl_about.last_column = YY_CURRENT_BUFFER->yyl_next_column;
    }
    return yyl_about;
}

/* After a failure, all else would only follow from it, and so is not said. */
static void yyl_report(int yyl_is_note, const YYLTYPE *yyl_where, const char *yyl_message,
                       yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_reading *const yyl_reading = &yyg->yyl_reading;
    struct yyl_source *yyl_source = &yyl_reading->yyl_main;
    yydiagnostic_t yyl_about = yyl_diagnostic_at(yyl_where, yyl_message, yyscanner);
    char yyl_excerpt[YYL_EXCERPT_SIZE] = "";

    if (yyl_reading->yyl_status == YYL_HAS_FAILED)
        return;
    if (!yyl_is_note)
        yyl_reading->yyl_status = YYL_HAS_ERRORS;
    while (yyl_source && yyl_source->yyl_name != yyl_about.filename)
        yyl_source = yyl_source->yyl_next;
    if (yyl_source && !yyl_source->yyl_is_renumbered)
        yyl_make_excerpt(yyl_excerpt, yyl_source, &yyl_about, yyscanner);
    yyl_about.is_note = yyl_is_note;
    yyl_about.excerpt = yyl_excerpt;
    yyl_pass_on(&yyl_about, yyscanner);
}

/* Gives NULL if it has had to make room, and must be called again: C89 cannot copy a va_list.
 * Without memory, the message is cut short. */
YYL_FORMATS(1, 0)
static const char *yyl_format(const char *yyl_pattern, va_list yyl_arguments, yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_reading *const yyl_reading = &yyg->yyl_reading;
    char *const yyl_long = yyl_reading->yyl_long_message;
    char *const yyl_text = yyl_long ? yyl_long : yyl_reading->yyl_message;
    const size_t yyl_room =
        yyl_long ? yyl_reading->yyl_long_message_max : sizeof yyl_reading->yyl_message;
    const int yyl_length = YYL_PRINT_LIST(yyl_text, yyl_room, yyl_pattern, yyl_arguments);
    char *yyl_longer;

    if (yyl_length < 0)
        return yyl_pattern;
    if ((size_t)yyl_length < yyl_room)
        return yyl_text;
    yyl_longer = (char *)yyalloc((size_t)yyl_length + 1, yyscanner);
    if (!yyl_longer)
        return yyl_text;
    yyl_free_array(yyl_long, yyscanner);
    yyl_reading->yyl_long_message = yyl_longer;
    yyl_reading->yyl_long_message_max = (size_t)yyl_length + 1;
    return NULL;
}

#define YYL_REPORT_ARGUMENTS(is_note)                                        \
    do {                                                                     \
        const char *yyl_message = NULL;                                      \
        while (!yyl_message) {                                               \
            va_list yyl_arguments;                                           \
            va_start(yyl_arguments, yyl_pattern);                            \
            yyl_message = yyl_format(yyl_pattern, yyl_arguments, yyscanner); \
            va_end(yyl_arguments);                                           \
        }                                                                    \
        yyl_report(is_note, yyl_where, yyl_message, yyscanner);              \
    } while (0)

void yyerror_at(yyscan_t yyscanner, const YYLTYPE *yyl_where, const char *yyl_pattern, ...)
{
    YYL_REPORT_ARGUMENTS(0);
}

void yynote_at(yyscan_t yyscanner, const YYLTYPE *yyl_where, const char *yyl_pattern, ...)
{
    YYL_REPORT_ARGUMENTS(1);
}

static void yy_fatal_error(const char *yyl_message, yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_reading *const yyl_reading = &yyg->yyl_reading;

    if (yyl_reading->yyl_status != YYL_HAS_FAILED) {
        const yydiagnostic_t yyl_about = yyl_diagnostic_at(NULL, yyl_message, yyscanner);

        yyl_reading->yyl_status = YYL_HAS_FAILED;
        yyflush_messages(yyscanner);
        yyl_deliver(&yyl_about, yyl_reading->yyl_handler, yyl_reading->yyl_handler_data);
    }
    if (yyl_reading->yyl_exit) {
#ifdef YYL_THROWS
        throw yyl_failure();
#else
        YYL_ESCAPE(*yyl_reading->yyl_exit);
#endif
    }
}

/* The reason is in errno. */
static void yyl_read_failed(yyscan_t yyscanner)
{
    YYL_GUTS;
    char yyl_message[160];

    YYL_PRINT(yyl_message, sizeof yyl_message, "cannot read: %s", strerror(errno));
    YY_FATAL_ERROR(errno == ENOMEM ? "memory exhausted" : yyl_message);
}
