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
#if !YYL_WITH_DEFAULT_RULE

#define YYL_BYTE_ORDER_MARK 0xFEFF

/* Whether a character would pass for a space. */
static int yyl_looks_blank(long yyl_code)
{
    return yyl_code == 0xA0 || (yyl_code >= 0x2000 && yyl_code <= 0x200A) || yyl_code == 0x202F ||
           yyl_code == 0x3000;
}

/* The length is 0 for a byte that starts no character. */
static void yyl_name_stray(const char *yyl_at, int yyl_length, yyscan_t yyscanner)
{
    YYL_GUTS;
    const long yyl_code = yyl_code_of(yyl_at, yyl_length);

    if (*yyl_at == '\n')
        yyerror_at(yyscanner, yylloc, "unexpected end of line");
    else if (*yyl_at == '\r')
        yyerror_at(yyscanner, yylloc, "unexpected carriage return");
    else if (*yyl_at == '\t')
        yyerror_at(yyscanner, yylloc, "unexpected tab");
    else if (yyl_cells_of(yyl_at, yyl_length) > 0 && !yyl_looks_blank(yyl_code))
        yyerror_at(yyscanner, yylloc, "unexpected character '%.*s'", yyl_length, yyl_at);
    else if (yyl_length > 1)
        yyerror_at(yyscanner, yylloc, "unexpected character U+%04lX", (unsigned long)yyl_code);
    else
        yyerror_at(yyscanner, yylloc, "unexpected byte 0x%02X", (unsigned)(unsigned char)*yyl_at);
}

/* Gives the start of the match, once the buffer has all of its character: a read may end anywhere.
 * The held character is then in place. */
static const char *yyl_await_character(yyscan_t yyscanner)
{
    YYL_GUTS;
    const char *yyl_at, *yyl_end;

    *yyg->yy_c_buf_p = (char)yyg->yy_hold_char;
    do {
        yyl_at = yyg->yy_c_buf_p - (yyleng - YYL_MATCH_INDEX);
        yyl_end = YY_CURRENT_BUFFER->yyl_buf_end;
    } while (
        (unsigned char)*yyl_at >= 0xC2 && yyl_sequence_length(yyl_at, yyl_end) == 0 &&
        (yyl_end - yyl_at == 1 || (yyl_end - yyl_at < 4 && YYL_IS_CONTINUATION(yyl_end[-1]))) &&
        yyl_refill(yyscanner));
    return yyg->yy_c_buf_p - (yyleng - YYL_MATCH_INDEX);
}

/* Reports what the default rule has matched, with the rest of its character. It gives 0 and says
 * nothing for a byte-order mark, and for all but the first of several characters in a row. */
static int yyl_report_stray(yyscan_t yyscanner)
{
    YYL_GUTS;
    const char *const yyl_at = yyl_await_character(yyscanner);
    const char *const yyl_end = YY_CURRENT_BUFFER->yyl_buf_end;
    struct yyl_place *const yyl_last = &yyg->yyl_reading.yyl_after_stray;
    struct yyl_source *const yyl_source = YY_CURRENT_BUFFER->yyl_source;
    const int yyl_is_first = yyg->yyl_token_line == 1 && yyg->yyl_token_column == 1;
    const int yyl_continues = yyg->yyl_token_line == yyl_last->yyl_line &&
                              yyg->yyl_token_column == yyl_last->yyl_column &&
                              YY_CURRENT_BUFFER->yyl_name == yyg->yyl_reading.yyl_stray_name;
    const int yyl_length = yyl_sequence_length(yyl_at, yyl_end);

    if (yyl_is_first && yyl_end - yyl_at >= 2 &&
        (memcmp(yyl_at, "\377\376", 2) == 0 || memcmp(yyl_at, "\376\377", 2) == 0))
        YY_FATAL_ERROR("the text is in UTF-16; save it as UTF-8");
    yyless(YYL_MATCH_INDEX + (yyl_length > 0 ? yyl_length : 1));
    if (yyl_is_first && yyl_code_of(yyl_at, yyl_length) == YYL_BYTE_ORDER_MARK) {
        yy_set_bol(1);
        YY_CURRENT_BUFFER->yyl_next_column = 1; /* editors do not count it */
        if (yyl_source && yyl_source->yyl_base.yyl_line == 1 &&
            yyl_source->yyl_base.yyl_column == 1)
            yyl_source->yyl_base.yyl_offset += (size_t)yyl_length;
        return 0;
    }
    yyl_last->yyl_line = yyg->yyl_token_line;
    yyl_last->yyl_column = YY_CURRENT_BUFFER->yyl_next_column;
    yyg->yyl_reading.yyl_stray_name = *yyl_at == '\n' ? NULL : YY_CURRENT_BUFFER->yyl_name;
    if (!yyl_continues)
        yyl_name_stray(yyl_at, yyl_length, yyscanner);
    return !yyl_continues;
}
#endif
