/* The line of a source that a message is about, with a caret under the place. */

#define YYL_SHOWN_SIZE ((size_t)160) /* the most bytes of a line that are shown */
#define YYL_EXCERPT_SIZE (2 * (YYL_SHOWN_SIZE + 32))

static int yyl_lies_after(const struct yyl_place *yyl_place, int yyl_line, int yyl_column)
{
    return yyl_place->yyl_line > yyl_line ||
           (yyl_place->yyl_line == yyl_line && yyl_place->yyl_column > yyl_column);
}

/* Without memory, only time is lost. */
static void yyl_add_mark(struct yyl_source *yyl_source, const struct yyl_place *yyl_place,
                         yyscan_t yyscanner)
{
    const size_t yyl_count = yyl_source->yyl_mark_count;

    if (yyl_count > 0 && yyl_source->yyl_marks[yyl_count - 1].yyl_offset >= yyl_place->yyl_offset)
        return;
    if (yyl_count == yyl_source->yyl_marks_max) {
        void *yyl_grown = yyl_grow_array(yyl_source->yyl_marks, &yyl_source->yyl_marks_max,
                                         sizeof *yyl_place, yyscanner);
        if (!yyl_grown)
            return;
        yyl_source->yyl_marks = (struct yyl_place *)yyl_grown;
    }
    yyl_source->yyl_marks[yyl_source->yyl_mark_count++] = *yyl_place;
}

static struct yyl_place yyl_mark_before(const struct yyl_source *yyl_source, int yyl_line,
                                        int yyl_column)
{
    size_t yyl_low = 0, yyl_high = yyl_source->yyl_mark_count;

    while (yyl_low < yyl_high) {
        const size_t yyl_middle = yyl_low + (yyl_high - yyl_low) / 2;

        if (yyl_lies_after(&yyl_source->yyl_marks[yyl_middle], yyl_line, yyl_column))
            yyl_high = yyl_middle;
        else
            yyl_low = yyl_middle + 1;
    }
    return yyl_low > 0 ? yyl_source->yyl_marks[yyl_low - 1] : yyl_source->yyl_base;
}

/* Finds a column of a line, or the end of a line that is shorter. It goes by steps that it halves
 * whenever one would lead too far. */
static int yyl_find_place(struct yyl_source *yyl_source, int yyl_line, int yyl_column,
                          struct yyl_place *yyl_place, yyscan_t yyscanner)
{
    size_t yyl_stride = YYL_BLOCK_SIZE - 1;

    *yyl_place = yyl_mark_before(yyl_source, yyl_line, yyl_column);
    while (yyl_stride > 0) {
        struct yyl_place yyl_next = *yyl_place;
        size_t yyl_count = YYL_BLOCK_SIZE, yyl_step;
        const char *yyl_text = yyl_view(yyl_source, yyl_place->yyl_offset, &yyl_count, yyscanner);

        if (yyl_count == 0)
            break;
        yyl_step = yyl_stride < yyl_count ? yyl_character_start(yyl_text, yyl_stride) : yyl_count;
        if (yyl_step == 0)
            yyl_step = (size_t)yyl_sequence_length(yyl_text, yyl_text + yyl_count);
        yyl_pass(&yyl_next, yyl_text, yyl_step > 0 ? yyl_step : 1);
        if (yyl_lies_after(&yyl_next, yyl_line, yyl_column)) {
            yyl_stride /= 2;
            continue;
        }
        *yyl_place = yyl_next;
        if (yyl_step > YYL_BLOCK_SIZE / 2)
            yyl_add_mark(yyl_source, yyl_place, yyscanner);
    }
    return yyl_place->yyl_line == yyl_line && !yyl_lies_after(yyl_place, yyl_line, yyl_column);
}

/* The text on both sides of a place. */
struct yyl_surroundings {
    const char *yyl_from, *yyl_at, *yyl_to;
};

static struct yyl_surroundings yyl_look_around(struct yyl_source *yyl_source, size_t yyl_offset,
                                               yyscan_t yyscanner)
{
    const size_t yyl_before =
        yyl_least(yyl_offset - yyl_source->yyl_base.yyl_offset, 2 * YYL_SHOWN_SIZE);
    size_t yyl_count = yyl_before + 2 * YYL_SHOWN_SIZE;
    struct yyl_surroundings yyl_text;

    yyl_text.yyl_from = yyl_view(yyl_source, yyl_offset - yyl_before, &yyl_count, yyscanner);
    yyl_text.yyl_at = yyl_text.yyl_from + yyl_least(yyl_before, yyl_count);
    yyl_text.yyl_to = yyl_text.yyl_from + yyl_count;
    return yyl_text;
}

/* The end of the input is mostly on an empty line. Its place is then just after the last text. */
static void yyl_back_up_from_end(struct yyl_source *yyl_source, struct yyl_place *yyl_place,
                                 yyscan_t yyscanner)
{
    const struct yyl_surroundings yyl_text =
        yyl_look_around(yyl_source, yyl_place->yyl_offset, yyscanner);
    const char *yyl_blank = yyl_text.yyl_at;
    struct yyl_place yyl_line_end;
    size_t yyl_offset;

    while (yyl_blank > yyl_text.yyl_from && (unsigned char)yyl_blank[-1] <= ' ')
        yyl_blank--;
    yyl_offset = yyl_place->yyl_offset - (size_t)(yyl_text.yyl_at - yyl_blank);
    if (yyl_text.yyl_at < yyl_text.yyl_to || yyl_blank == yyl_text.yyl_from ||
        (yyl_is_stream(yyl_source) && !yyl_source->yyl_has_ended) ||
        !yyl_find_place(yyl_source,
                        yyl_place->yyl_line - yyl_count_newlines(yyl_blank, yyl_text.yyl_at),
                        INT_MAX, &yyl_line_end, yyscanner))
        return;
    yyl_place->yyl_offset = yyl_offset;
    yyl_place->yyl_line = yyl_line_end.yyl_line;
    yyl_place->yyl_column = yyl_line_end.yyl_column - (int)(yyl_line_end.yyl_offset - yyl_offset);
}

/* The code point of a well-formed character. */
static long yyl_code_of(const char *yyl_at, int yyl_length)
{
    long yyl_code = (unsigned char)*yyl_at & (yyl_length > 1 ? 0x7F >> yyl_length : 0x7F);

    while (--yyl_length > 0)
        yyl_code = yyl_code << 6 | (*++yyl_at & 0x3F);
    return yyl_code;
}

/* How many cells of a terminal a character takes, or -1 if it is not safe to print. */
static int yyl_cells_of(const char *yyl_at, int yyl_length)
{
    static const struct {
        long yyl_first, yyl_last;
        int yyl_cells;
    } yyl_ranges[] = {{0x00, 0x08, -1},     {0x0A, 0x1F, -1},      {0x7F, 0x9F, -1},
                      {0x300, 0x36F, 0},    {0x1100, 0x115F, 2},   {0x200B, 0x200F, 0},
                      {0x2028, 0x202E, -1}, {0x2066, 0x2069, -1},  {0x2E80, 0xA4CF, 2},
                      {0xAC00, 0xD7A3, 2},  {0xF900, 0xFAFF, 2},   {0xFE00, 0xFE0F, 0},
                      {0xFE30, 0xFE6F, 2},  {0xFEFF, 0xFEFF, 0},   {0xFF01, 0xFF60, 2},
                      {0xFFE0, 0xFFE6, 2},  {0x1F300, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2}};
    const long yyl_code = yyl_code_of(yyl_at, yyl_length);
    size_t yyl_index;

    if (yyl_length == 0)
        return -1;
    for (yyl_index = 0; yyl_index < sizeof yyl_ranges / sizeof *yyl_ranges; yyl_index++)
        if (yyl_code >= yyl_ranges[yyl_index].yyl_first &&
            yyl_code <= yyl_ranges[yyl_index].yyl_last)
            return yyl_ranges[yyl_index].yyl_cells;
    return 1;
}

static char *yyl_append(char *yyl_out, const char *yyl_bytes, size_t yyl_count)
{
    return (char *)memcpy(yyl_out, yyl_bytes, yyl_count) + yyl_count;
}

/* Writes a text as it is safe to print. With a filler, writes that in each of its cells instead.
 * Tabs stay in both, so that they line up in any terminal. */
static char *yyl_draw(char *yyl_out, const char *yyl_from, const char *yyl_to, char yyl_filler)
{
    while (yyl_from < yyl_to) {
        const int yyl_length = yyl_sequence_length(yyl_from, yyl_to);
        int yyl_cells = yyl_cells_of(yyl_from, yyl_length);

        if (yyl_cells < 0)
            *yyl_out++ = (char)(yyl_filler ? yyl_filler : '?');
        else if (!yyl_filler || *yyl_from == '\t')
            yyl_out = yyl_append(yyl_out, yyl_from, (size_t)yyl_length);
        else
            for (; yyl_cells > 0; yyl_cells--)
                *yyl_out++ = yyl_filler;
        yyl_from += yyl_length > 0 ? yyl_length : 1;
    }
    return yyl_out;
}

/* Narrows the text to the line of its place, without the line's end. */
static struct yyl_surroundings yyl_line_in(struct yyl_surroundings yyl_text)
{
    struct yyl_surroundings yyl_line;

    yyl_line.yyl_from = yyl_line.yyl_to = yyl_text.yyl_at;
    while (yyl_line.yyl_from > yyl_text.yyl_from && yyl_line.yyl_from[-1] != '\n')
        yyl_line.yyl_from--;
    while (yyl_line.yyl_to < yyl_text.yyl_to && *yyl_line.yyl_to != '\n')
        yyl_line.yyl_to++;
    if (yyl_line.yyl_to > yyl_line.yyl_from && yyl_line.yyl_to[-1] == '\r')
        yyl_line.yyl_to--;
    yyl_line.yyl_at = yyl_text.yyl_at < yyl_line.yyl_to ? yyl_text.yyl_at : yyl_line.yyl_to;
    return yyl_line;
}

/* Writes the line, or the part of a long one around the place, and marks `yyl_marked` bytes. */
static void yyl_draw_excerpt(char *yyl_out, int yyl_number, struct yyl_surroundings yyl_line,
                             size_t yyl_marked)
{
    const char *const yyl_text = yyl_line.yyl_from;
    const size_t yyl_length = (size_t)(yyl_line.yyl_to - yyl_text);
    const size_t yyl_at = (size_t)(yyl_line.yyl_at - yyl_text);
    const size_t yyl_margin = (size_t)YYL_PRINT(yyl_out, YYL_EXCERPT_SIZE, "%5d | ", yyl_number);
    size_t yyl_first = 0, yyl_end = yyl_length;
    char *yyl_caret;

    if (yyl_length > YYL_SHOWN_SIZE && yyl_at > YYL_SHOWN_SIZE / 2)
        yyl_first = yyl_character_start(
            yyl_text, yyl_least(yyl_at - YYL_SHOWN_SIZE / 2, yyl_length - YYL_SHOWN_SIZE));
    if (yyl_length > yyl_first + YYL_SHOWN_SIZE + 3)
        yyl_end = yyl_character_start(yyl_text, yyl_first + YYL_SHOWN_SIZE);

    yyl_out = yyl_append(yyl_out + yyl_margin, "...", yyl_first > 0 ? 3 : 0);
    yyl_out = yyl_draw(yyl_out, yyl_text + yyl_first, yyl_text + yyl_end, '\0');
    yyl_out = yyl_append(yyl_out, "...", yyl_end < yyl_length ? 3 : 0);
    *yyl_out++ = '\n';

    yyl_out = (char *)memset(yyl_out, ' ', yyl_margin - 2) + (yyl_margin - 2);
    yyl_out = yyl_append(yyl_out, "|    ", yyl_first > 0 ? 5 : 2);
    yyl_caret = yyl_draw(yyl_out, yyl_text + yyl_first, yyl_line.yyl_at, ' ');
    yyl_out = yyl_draw(yyl_caret, yyl_line.yyl_at,
                       yyl_line.yyl_at + yyl_least(yyl_marked, yyl_end - yyl_at), '~');
    *yyl_caret = '^';
    yyl_append(yyl_out > yyl_caret ? yyl_out : yyl_caret + 1, "\n", 2);
}

/* Writes the excerpt for a diagnostic, if its line can be had. */
static void yyl_make_excerpt(char *yyl_out, struct yyl_source *yyl_source,
                             yydiagnostic_t *yyl_about, yyscan_t yyscanner)
{
    const int yyl_line = yyl_about->first_line;
    const int yyl_end_column = yyl_about->last_line > yyl_line ? INT_MAX : yyl_about->last_column;
    struct yyl_surroundings yyl_text;
    struct yyl_place yyl_start, yyl_end;

    if (!yyl_find_place(yyl_source, yyl_line, yyl_about->first_column, &yyl_start, yyscanner))
        return;
    yyl_end = yyl_start;
    if (yyl_end_column > yyl_about->first_column) {
        yyl_find_place(yyl_source, yyl_line, yyl_end_column, &yyl_end, yyscanner);
    } else {
        yyl_back_up_from_end(yyl_source, &yyl_start, yyscanner);
        if (yyl_start.yyl_offset != yyl_end.yyl_offset) {
            yyl_about->first_line = yyl_about->last_line = yyl_start.yyl_line;
            yyl_about->first_column = yyl_about->last_column = yyl_start.yyl_column;
            yyl_end = yyl_start;
        }
    }
    yyl_text = yyl_look_around(yyl_source, yyl_start.yyl_offset, yyscanner);
    if (yyl_text.yyl_from < yyl_text.yyl_to)
        yyl_draw_excerpt(yyl_out, yyl_start.yyl_line, yyl_line_in(yyl_text),
                         yyl_end.yyl_offset - yyl_start.yyl_offset);
}
