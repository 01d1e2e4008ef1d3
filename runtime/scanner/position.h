/* The position in the input: yylineno, the start-of-line flag, and locations. */

/* For a text whose newlines have yet to be counted. */
#define YYL_SOME_NEWLINES (-1)

#if !YYL_WITH_LINENO && !YYL_WITH_LOCATIONS
#define YYL_NEWLINES_OF(rule) YYL_SOME_NEWLINES

#else
#if YYL_WITH_REJECT
#define YYL_NEWLINES_OF(rule) YYL_SOME_NEWLINES /* an earlier action may have changed the text */
#else
#define YYL_NEWLINES_OF(rule) yyl_rule_newlines[rule]
#endif

/* Counters wrap around in a huge file, which an int may not do by itself. */
#ifdef __clang__ /* whose -fsanitize=integer would report the unsigned sum */
#define YYL_ADD_TO(counter, amount) ((void)__builtin_add_overflow((counter), (amount), &(counter)))
#else
#define YYL_ADD_TO(counter, amount) ((counter) = (int)((unsigned)(counter) + (unsigned)(amount)))
#endif

static int yyl_count_newlines(const char *yyl_from, const char *yyl_to)
{
    unsigned yyl_count = 0;

    for (; yyl_from < yyl_to; yyl_from++)
        yyl_count += *yyl_from == '\n';
    return (int)yyl_count;
}

/* The same for a token, without a loop over its last bytes, whose end would be hard to predict. */
static YYL_INLINE int yyl_newlines_in_token(const char *yyl_from, const char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;
#ifdef YYL_LANES
    /* Loaded from the right place, this has a 1 for each byte that counts. */
    static const char yyl_ones[2 * YYL_VECTOR_SIZE] = {1, 1, 1, 1, 1, 1, 1, 1,
                                                       1, 1, 1, 1, 1, 1, 1, 1};

    if (yyl_to - yyl_from == 1)
        return *yyl_from == '\n';
    if (!YYL_UNLIKELY(yyl_to == yyl_from || yyl_to >= YYL_G(yyl_vector_end))) {
        /* The first byte has just been stored, and a vector that held it would have to wait. */
        unsigned yyl_count = *yyl_from++ == '\n';

        for (; yyl_to - yyl_from > YYL_VECTOR_SIZE; yyl_from += YYL_VECTOR_SIZE)
            yyl_count += yyl_sum_of(YYL_AND(YYL_IS(YYL_LOAD(yyl_from), '\n'), YYL_EACH(1)));
        return (int)(yyl_count + yyl_sum_of(YYL_AND(
                                     YYL_IS(YYL_LOAD(yyl_from), '\n'),
                                     YYL_LOAD(yyl_ones + YYL_VECTOR_SIZE - (yyl_to - yyl_from)))));
    }
#endif
    return yyl_count_newlines(yyl_from, yyl_to);
}

#endif
#if YYL_WITH_LOCATIONS
#if YYL_WITH_REENTRANT && YYL_WITH_BISON_LOCATIONS
#define YYL_LOCATION (*yylloc)
#elif YYL_WITH_REENTRANT || YYL_WITH_CLASS
#define YYL_LOCATION yylloc
#elif YYL_WITH_BISON_LOCATIONS
static YYLTYPE *yyl_location; /* yylex's yylloc */
#define YYL_LOCATION (*yyl_location)
#else
#ifdef YYL_LOCATION_IS_OURS
#ifdef YYL_PREFIXED_LLOC
#define yylloc YYL_PREFIXED_LLOC
#endif
extern YYLTYPE yylloc;
YYLTYPE yylloc;
#else
extern YYLTYPE yylloc;
#endif
#define YYL_LOCATION yylloc
#endif

#ifndef YYL_FIRST_LINE /* a C++ parser's location has other members */
#define YYL_FIRST_LINE(location) (location).first_line
#define YYL_FIRST_COLUMN(location) (location).first_column
#define YYL_LAST_LINE(location) (location).last_line
#define YYL_LAST_COLUMN(location) (location).last_column
#endif

/* For a line number that the user sets. */
static YYL_INLINE void yyl_renumber(YY_BUFFER_STATE yyl_buffer, int yyl_line)
{
#if YYL_WITH_PARSER
    if (yyl_buffer->yyl_source && yyl_line != yyl_buffer->yyl_next_line)
        yyl_buffer->yyl_source->yyl_is_renumbered = 1;
#endif
    yyl_buffer->yyl_next_line = yyl_line;
}

static YYL_INLINE int yyl_count_columns(const char *yyl_from, const char *yyl_to)
{
#if YYL_WITH_UNICODE
    int yyl_count = 0;

    for (; yyl_from < yyl_to; yyl_count++) {
        const int yyl_length =
            (unsigned char)*yyl_from < 0x80 ? 1 : yyl_sequence_length(yyl_from, yyl_to);
        yyl_from += yyl_length > 0 ? yyl_length : 1;
    }
    return yyl_count;
#else
    return (int)(yyl_to - yyl_from);
#endif
}

/* The column after a text that starts in yyl_column. */
static int yyl_column_after(const char *yyl_from, const char *yyl_to, int yyl_column)
{
    const char *yyl_line = yyl_to;

    while (yyl_line > yyl_from && yyl_line[-1] != '\n')
        yyl_line--;
    if (yyl_line > yyl_from)
        yyl_column = 1;
    YYL_ADD_TO(yyl_column, yyl_count_columns(yyl_line, yyl_to));
    return yyl_column;
}

/* Tells the action where its token is. */
static YYL_INLINE void yyl_locate(YYL_PARAM)
{
    YYL_GUTS;

    YYL_FIRST_LINE(YYL_LOCATION) = YYL_G(yyl_token_line);
    YYL_FIRST_COLUMN(YYL_LOCATION) = YYL_G(yyl_token_column);
    YYL_LAST_LINE(YYL_LOCATION) = YY_CURRENT_BUFFER->yyl_next_line;
    YYL_LAST_COLUMN(YYL_LOCATION) = YY_CURRENT_BUFFER->yyl_next_column;
#if YYL_WITH_PARSER
    YYL_SET_NAME(YYL_LOCATION, YY_CURRENT_BUFFER->yyl_name);
#endif
}

#endif
#if YYL_WITH_LOCATIONS && YYL_WITH_LINENO
#if YYL_WITH_REENTRANT
#define YYL_LINES_COUNTED YY_CURRENT_BUFFER->yyl_lines_counted
#else
#define YYL_LINES_COUNTED YYL_G(yyl_lines_counted)
#endif

/* If the user has set yylineno, as for a #line directive, locations go on from there. */
static YYL_INLINE void yyl_follow_lineno(YYL_PARAM)
{
    YYL_GUTS;
    int yyl_lines = yylineno;

    YYL_ADD_TO(yyl_lines, -1);
    if (YYL_UNLIKELY(yyl_lines != YYL_LINES_COUNTED)) {
        YYL_LINES_COUNTED = yyl_lines;
        yyl_renumber(YY_CURRENT_BUFFER, yylineno);
    }
}

#endif
#if YYL_WITH_LINENO
static YYL_INLINE void yyl_add_to_lineno(int yyl_newlines YYL_AND_PARAM)
{
    YYL_GUTS;

#if YYL_WITH_LOCATIONS
    yyl_follow_lineno(YYL_ARG);
    YYL_ADD_TO(YYL_LINES_COUNTED, yyl_newlines);
#endif
    YYL_ADD_TO(yylineno, yyl_newlines);
}

#endif
/* Notes that a token starts at the present position. */
static YYL_INLINE void yyl_mark_start(YYL_PARAM)
{
    YYL_GUTS;
#if YYL_WITH_LINE_START
    YYL_G(yyl_token_at_bol) = YY_AT_BOL();
#endif
#if YYL_WITH_LOCATIONS
#if YYL_WITH_LINENO
    yyl_follow_lineno(YYL_ARG);
#endif
    YYL_G(yyl_token_line) = YY_CURRENT_BUFFER->yyl_next_line;
    YYL_G(yyl_token_column) = YY_CURRENT_BUFFER->yyl_next_column;
#endif
}

#if YYL_WITH_YYMORE && !YYL_WITH_ARRAY
/* Notes that the token starts further on than it did. */
static void yyl_shift_start(const char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;

    if (yyl_to <= YYL_G(yyl_token))
        return;
#if YYL_WITH_LINE_START
    YYL_G(yyl_token_at_bol) = yyl_to[-1] == '\n';
#endif
#if YYL_WITH_LOCATIONS
    YYL_ADD_TO(YYL_G(yyl_token_line), yyl_count_newlines(YYL_G(yyl_token), yyl_to));
    YYL_G(yyl_token_column) = yyl_column_after(YYL_G(yyl_token), yyl_to, YYL_G(yyl_token_column));
#endif
}

#endif
/* Moves the position past a text. */
static YYL_INLINE void yyl_advance(const char *yyl_from, const char *yyl_to,
                                   int yyl_newlines YYL_AND_PARAM)
{
    YYL_GUTS;

    (void)yyl_from, (void)yyl_to, (void)yyl_newlines;
#if YYL_WITH_LINE_START
    if (yyl_to > yyl_from)
        YY_AT_BOL() = yyl_newlines != 0 && yyl_to[-1] == '\n';
#endif
#if YYL_WITH_LINENO || YYL_WITH_LOCATIONS
    if (yyl_newlines == YYL_SOME_NEWLINES)
        yyl_newlines = yyl_newlines_in_token(yyl_from, yyl_to YYL_AND_ARG);
#endif
#if YYL_WITH_LINENO
    yyl_add_to_lineno(yyl_newlines YYL_AND_ARG);
#if YYL_WITH_REENTRANT
    yycolumn &= -(yyl_newlines == 0); /* 0 on a new line, without a branch */
#endif
#endif
#if YYL_WITH_LOCATIONS
    if (yyl_newlines == 0) {
        YYL_ADD_TO(YY_CURRENT_BUFFER->yyl_next_column, yyl_count_columns(yyl_from, yyl_to));
    } else {
        YYL_ADD_TO(YY_CURRENT_BUFFER->yyl_next_line, yyl_newlines);
        YY_CURRENT_BUFFER->yyl_next_column = yyl_column_after(yyl_from, yyl_to, 1);
    }
#endif
}

/* Moves the line and the column back to the start of a text, which is to be scanned again. */
static YYL_INLINE void yyl_retreat(const char *yyl_from, const char *yyl_to YYL_AND_PARAM)
{
    YYL_GUTS;
#if YYL_WITH_LINENO || YYL_WITH_LOCATIONS
    const int yyl_newlines = yyl_count_newlines(yyl_from, yyl_to);
#else
    (void)yyl_from, (void)yyl_to;
#endif

#if YYL_WITH_LINENO
    yyl_add_to_lineno(-yyl_newlines YYL_AND_ARG);
#endif
#if YYL_WITH_LOCATIONS
    if (yyl_newlines == 0) {
        YYL_ADD_TO(YY_CURRENT_BUFFER->yyl_next_column, -yyl_count_columns(yyl_from, yyl_to));
    } else {
        YYL_ADD_TO(YY_CURRENT_BUFFER->yyl_next_line, -yyl_newlines);
        YY_CURRENT_BUFFER->yyl_next_column =
            yyl_column_after(YYL_G(yyl_token), yyl_from, YYL_G(yyl_token_column));
    }
#endif
}
