/* Passing messages on, in the order of the input. A parser that seeks a repair reads ahead before
 * it reports, so what the scanner says meanwhile is held until the parser has come that far. */

/* Its strings follow it. */
struct yyl_held {
    struct yyl_held *yyl_next;
    yydiagnostic_t yyl_about;
};

static void yyl_deliver(const yydiagnostic_t *yyl_about, yydiagnostic_handler_t *yyl_handler,
                        void *yyl_data)
{
    if (yyl_handler) {
        yyl_handler(yyl_about, yyl_data);
        return;
    }
    fflush(stdout); /* what the program has printed comes first */
    fprintf(stderr, "%s:%d:%d: %s: %s\n%s", yyl_about->filename, yyl_about->first_line,
            yyl_about->first_column, yyl_about->is_note ? "note" : "error", yyl_about->message,
            yyl_about->excerpt);
}

/* Tells whether there was memory for that. */
static int yyl_hold_message(const yydiagnostic_t *yyl_about, yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_reading *const yyl_reading = &yyg->yyl_reading;
    const size_t yyl_message_size = strlen(yyl_about->message) + 1;
    const size_t yyl_excerpt_size = strlen(yyl_about->excerpt) + 1;
    struct yyl_held *const yyl_held = (struct yyl_held *)yyalloc(
        sizeof *yyl_held + yyl_message_size + yyl_excerpt_size, yyscanner);
    char *yyl_strings;

    if (!yyl_held)
        return 0;
    yyl_strings = (char *)memcpy(yyl_held + 1, yyl_about->message, yyl_message_size);
    yyl_held->yyl_next = NULL;
    yyl_held->yyl_about = *yyl_about;
    yyl_held->yyl_about.message = yyl_strings;
    yyl_held->yyl_about.excerpt =
        (char *)memcpy(yyl_strings + yyl_message_size, yyl_about->excerpt, yyl_excerpt_size);
    if (yyl_reading->yyl_first_held)
        yyl_reading->yyl_last_held->yyl_next = yyl_held;
    else
        yyl_reading->yyl_first_held = yyl_held;
    yyl_reading->yyl_last_held = yyl_held;
    return 1;
}

static void yyl_drop_first_held(yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_held *const yyl_held = yyg->yyl_reading.yyl_first_held;

    yyg->yyl_reading.yyl_first_held = yyl_held->yyl_next;
    yyfree(yyl_held, yyscanner);
}

static int yyl_is_later(const yydiagnostic_t *yyl_one, const yydiagnostic_t *yyl_other)
{
    if (yyl_one->is_note || yyl_one->filename != yyl_other->filename)
        return 0;
    return yyl_one->first_line != yyl_other->first_line
               ? yyl_one->first_line > yyl_other->first_line
               : yyl_one->first_column > yyl_other->first_column;
}

/* Delivers what is held, up to the place of an error, or without one all of it. */
static void yyl_deliver_held(const yydiagnostic_t *yyl_limit, yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_reading *const yyl_reading = &yyg->yyl_reading;

    while (yyl_reading->yyl_first_held) {
        const yydiagnostic_t *const yyl_about = &yyl_reading->yyl_first_held->yyl_about;

        if (yyl_limit && yyl_is_later(yyl_about, yyl_limit))
            return;
        yyl_deliver(yyl_about, yyl_reading->yyl_handler, yyl_reading->yyl_handler_data);
        yyl_drop_first_held(yyscanner);
    }
}

static void yyl_pass_on(const yydiagnostic_t *yyl_about, yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_reading *const yyl_reading = &yyg->yyl_reading;

    if (yyl_reading->yyl_is_ahead && yyl_hold_message(yyl_about, yyscanner))
        return;
    if (yyl_reading->yyl_is_ahead || !yyl_about->is_note)
        yyl_deliver_held(yyl_reading->yyl_is_ahead ? NULL : yyl_about, yyscanner);
    yyl_deliver(yyl_about, yyl_reading->yyl_handler, yyl_reading->yyl_handler_data);
}

void yyset_ahead(int yyl_is_ahead, yyscan_t yyscanner)
{
    YYL_GUTS;
    yyg->yyl_reading.yyl_is_ahead = yyl_is_ahead;
}

void yyflush_messages(yyscan_t yyscanner)
{
    yyset_ahead(0, yyscanner);
    yyl_deliver_held(NULL, yyscanner);
}

/* A handler is not called again here, since it may be the one that has thrown. */
static void yyl_release_held(yyscan_t yyscanner)
{
    YYL_GUTS;

    if (!yyg->yyl_reading.yyl_handler)
        yyflush_messages(yyscanner);
    while (yyg->yyl_reading.yyl_first_held)
        yyl_drop_first_held(yyscanner);
}
