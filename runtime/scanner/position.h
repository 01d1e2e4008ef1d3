/* The position in the input: yylineno, the start-of-line flag, and locations. */

/* For a text whose newlines have yet to be counted. */
#define YY_SOME_NEWLINES (-1)

#if !YYS_LINENO && !YYS_LOCATIONS
#define YY_NEWLINES_OF(rule) YY_SOME_NEWLINES

#else
#define YY_NEWLINES_OF(rule) yy_rule_newlines[rule]

/* Counters wrap around in a huge file, which an int may not do by itself. */
#define YY_ADD_TO(counter, amount) ((counter) = (int)((unsigned)(counter) + (unsigned)(amount)))

static int yy_count_newlines(const char *yy_from, const char *yy_to)
{
    unsigned yy_count = 0;

    for (; yy_from < yy_to; yy_from++)
        yy_count += *yy_from == '\n';
    return (int)yy_count;
}

/* The same for a token, without a loop over its last bytes, whose end would be hard to predict. */
static YY_INLINE int yy_newlines_in_token(const char *yy_from, const char *yy_to YY_AND_PARAM)
{
    YY_GUTS;
#ifdef YY_LANES
    /* Loaded from the right place, this has a 1 for each byte that counts. */
    static const char yy_ones[2 * YY_VECTOR_SIZE] = {1, 1, 1, 1, 1, 1, 1, 1,
                                                     1, 1, 1, 1, 1, 1, 1, 1};

    if (yy_to - yy_from == 1)
        return *yy_from == '\n';
    if (!YY_UNLIKELY(yy_to == yy_from || yy_to >= YY_G(yy_wide_end))) {
        /* The first byte has just been stored, and a vector that held it would have to wait. */
        unsigned yy_count = *yy_from++ == '\n';

        for (; yy_to - yy_from > YY_VECTOR_SIZE; yy_from += YY_VECTOR_SIZE)
            yy_count += yy_sum_of(YY_AND(YY_IS(YY_LOAD(yy_from), '\n'), YY_EACH(1)));
        return (int)(yy_count +
                     yy_sum_of(YY_AND(YY_IS(YY_LOAD(yy_from), '\n'),
                                      YY_LOAD(yy_ones + YY_VECTOR_SIZE - (yy_to - yy_from)))));
    }
#endif
    return yy_count_newlines(yy_from, yy_to);
}

#endif
#if YYS_LOCATIONS
#if YYS_REENTRANT && YYS_BISON_LOCATIONS
#define YY_LOCATION (*yylloc)
#elif YYS_REENTRANT
#define YY_LOCATION yylloc
#elif YYS_BISON_LOCATIONS
static YYLTYPE *yy_location; /* yylex's yylloc */
#define YY_LOCATION (*yy_location)
#else
#ifdef YY_LOCATION_IS_OURS
#ifdef YY_PREFIXED_LLOC
#define yylloc YY_PREFIXED_LLOC
#endif
YYLTYPE yylloc;
#else
extern YYLTYPE yylloc;
#endif
#define YY_LOCATION yylloc
#endif

static YY_INLINE int yy_count_columns(const char *yy_from, const char *yy_to)
{
#if YYS_UNICODE
    int yy_count = 0;

    for (; yy_from < yy_to; yy_count++) {
        const int yy_length =
            (unsigned char)*yy_from < 0x80 ? 1 : yy_sequence_length(yy_from, yy_to);
        yy_from += yy_length > 0 ? yy_length : 1;
    }
    return yy_count;
#else
    return (int)(yy_to - yy_from);
#endif
}

/* The column after a text that starts in yy_column. */
static int yy_column_after(const char *yy_from, const char *yy_to, int yy_column)
{
    const char *yy_line = yy_to;

    while (yy_line > yy_from && yy_line[-1] != '\n')
        yy_line--;
    if (yy_line > yy_from)
        yy_column = 1;
    return YY_ADD_TO(yy_column, yy_count_columns(yy_line, yy_to));
}

/* Tells the action where its token is. */
static YY_INLINE void yy_locate(YY_PARAM)
{
    YY_GUTS;

    YY_LOCATION.first_line = YY_G(yy_token_line);
    YY_LOCATION.first_column = YY_G(yy_token_column);
    YY_LOCATION.last_line = YY_CURRENT_BUFFER->yy_next_line;
    YY_LOCATION.last_column = YY_CURRENT_BUFFER->yy_next_column;
}

#endif
/* Notes that a token starts at the present position. */
static YY_INLINE void yy_mark_start(YY_PARAM)
{
    YY_GUTS;
#if YYS_LINE_START
    YY_G(yy_token_at_bol) = YY_AT_BOL();
#endif
#if YYS_LOCATIONS
    YY_G(yy_token_line) = YY_CURRENT_BUFFER->yy_next_line;
    YY_G(yy_token_column) = YY_CURRENT_BUFFER->yy_next_column;
#endif
}

/* Moves the position past a text. */
static YY_INLINE void yy_advance(const char *yy_from, const char *yy_to,
                                 int yy_newlines YY_AND_PARAM)
{
    YY_GUTS;

    (void)yy_from, (void)yy_to, (void)yy_newlines;
#if YYS_LINE_START
    if (yy_to > yy_from)
        YY_AT_BOL() = yy_newlines != 0 && yy_to[-1] == '\n';
#endif
#if YYS_LINENO || YYS_LOCATIONS
    if (yy_newlines == YY_SOME_NEWLINES)
        yy_newlines = yy_newlines_in_token(yy_from, yy_to YY_AND_ARG);
#endif
#if YYS_LINENO
    YY_ADD_TO(yylineno, yy_newlines);
#if YYS_REENTRANT
    yycolumn &= -(yy_newlines == 0); /* 0 on a new line, without a branch */
#endif
#endif
#if YYS_LOCATIONS
    if (yy_newlines == 0) {
        YY_ADD_TO(YY_CURRENT_BUFFER->yy_next_column, yy_count_columns(yy_from, yy_to));
    } else {
        YY_ADD_TO(YY_CURRENT_BUFFER->yy_next_line, yy_newlines);
        YY_CURRENT_BUFFER->yy_next_column = yy_column_after(yy_from, yy_to, 1);
    }
#endif
}

/* Moves the line and the column back to the start of a text, which is to be scanned again. */
static YY_INLINE void yy_retreat(const char *yy_from, const char *yy_to YY_AND_PARAM)
{
    YY_GUTS;
#if YYS_LINENO || YYS_LOCATIONS
    const int yy_newlines = yy_count_newlines(yy_from, yy_to);
#else
    (void)yy_from, (void)yy_to;
#endif

#if YYS_LINENO
    YY_ADD_TO(yylineno, -yy_newlines);
#endif
#if YYS_LOCATIONS
    if (yy_newlines == 0) {
        YY_ADD_TO(YY_CURRENT_BUFFER->yy_next_column, -yy_count_columns(yy_from, yy_to));
    } else {
        YY_ADD_TO(YY_CURRENT_BUFFER->yy_next_line, -yy_newlines);
        YY_CURRENT_BUFFER->yy_next_column =
            yy_column_after(YY_G(yy_token), yy_from, YY_G(yy_token_column));
    }
#endif
}
