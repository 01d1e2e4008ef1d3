/* Reading a source, for the buffer and again for a message. A file that can seek is read again from
 * the disk. Of any other, the latest text is kept. */

#if defined __unix__ || defined __APPLE__
#include <sys/ioctl.h>
#endif

#define YYL_BLOCK_SIZE ((size_t)4096)
#define YYL_LONGEST_READ ((size_t)65536)

/* The least that is kept of a stream. */
#ifndef YY_KEPT_SIZE
#define YY_KEPT_SIZE (256 * YYL_BLOCK_SIZE)
#endif

/* How much stdio holds. Where the C library hides that, a slow stream is read by single bytes. */
#if defined __GLIBC__ && defined _IO_EOF_SEEN
#define YYL_BUFFERED(file) ((file)->_IO_read_end - (file)->_IO_read_ptr)
#elif defined __SRD
#define YYL_BUFFERED(file) ((file)->_r)
#else
#define YYL_BUFFERED(file) 0
#endif

static size_t yyl_least(size_t yyl_one, size_t yyl_other)
{
    return yyl_one < yyl_other ? yyl_one : yyl_other;
}

/* Whether its file can be read only once. On Windows, offsets do not count the bytes of a text. */
static int yyl_is_stream(const struct yyl_source *yyl_source)
{
#ifdef _WIN32
    return yyl_source->yyl_file != NULL;
#else
    return yyl_source->yyl_file && yyl_source->yyl_origin < 0;
#endif
}

/* How much can surely be read without waiting. */
static size_t yyl_count_arrivals(FILE *yyl_file)
{
    int yyl_in_system = 0;

#ifdef FIONREAD
    if (ioctl(fileno(yyl_file), FIONREAD, &yyl_in_system) != 0 || yyl_in_system < 0)
        yyl_in_system = 0;
#endif
    (void)yyl_file;
    return (size_t)YYL_BUFFERED(yyl_file) + (size_t)yyl_in_system;
}

/* Takes what has arrived, or else waits for one byte. It all goes through stdio, which may hold
 * text from before the call. */
static size_t yyl_read_arrivals(FILE *yyl_file, char *yyl_into, size_t yyl_room)
{
    const size_t yyl_count = yyl_count_arrivals(yyl_file);

    return fread(yyl_into, 1, yyl_count > 0 ? yyl_least(yyl_count, yyl_room) : 1, yyl_file);
}

/* Gives 0 at the end, and also after an error, which leaves its reason in errno. */
static size_t yyl_read_some(struct yyl_source *yyl_source, char *yyl_into, size_t yyl_room)
{
    FILE *const yyl_file = yyl_source->yyl_file;
    size_t yyl_count;

    if (yyl_source->yyl_has_ended)
        return 0;
    do {
        clearerr(yyl_file);
        errno = 0;
        yyl_count = yyl_source->yyl_origin < 0 ? yyl_read_arrivals(yyl_file, yyl_into, yyl_room)
                                               : fread(yyl_into, 1, yyl_room, yyl_file);
    } while (yyl_count == 0 && ferror(yyl_file) && errno == EINTR);
    yyl_source->yyl_has_ended = feof(yyl_file);
    return yyl_count;
}

/* Gives the storage room for two blocks after this many bytes, or sets errno. */
static int yyl_make_room(struct yyl_source *yyl_source, size_t yyl_held, yyscan_t yyscanner)
{
    if (!yyl_source->yyl_storage)
        yyl_source->yyl_storage_max = YYL_BLOCK_SIZE;
    while (yyl_source->yyl_storage_max < yyl_held + 2 * YYL_BLOCK_SIZE) {
        void *yyl_grown =
            yyl_grow_array(yyl_source->yyl_storage, &yyl_source->yyl_storage_max, 1, yyscanner);
        if (!yyl_grown) {
            errno = ENOMEM;
            return 0;
        }
        yyl_source->yyl_text = yyl_source->yyl_storage = (char *)yyl_grown;
    }
    return 1;
}

/* Adds what the file has next to the text in memory, and tells whether there was any. */
static int yyl_extend(struct yyl_source *yyl_source, yyscan_t yyscanner)
{
    const size_t yyl_held = yyl_source->yyl_end - yyl_source->yyl_first;
    size_t yyl_room, yyl_count;

    if (!yyl_make_room(yyl_source, yyl_held, yyscanner))
        return 0;
    yyl_room = yyl_least(yyl_source->yyl_storage_max - yyl_held, YYL_LONGEST_READ);
    yyl_count = yyl_read_some(yyl_source, yyl_source->yyl_storage + yyl_held, yyl_room);
    yyl_source->yyl_end += yyl_count;
    return yyl_count > 0;
}

/* Moves a place past a text. */
static void yyl_pass(struct yyl_place *yyl_place, const char *yyl_from, size_t yyl_length)
{
    const char *const yyl_to = yyl_from + yyl_length;
    const char *yyl_newline;

    while ((yyl_newline = (const char *)memchr(yyl_from, '\n', (size_t)(yyl_to - yyl_from))) != 0) {
        YYL_ADD_TO(yyl_place->yyl_line, 1);
        yyl_place->yyl_column = 1;
        yyl_from = yyl_newline + 1;
    }
    YYL_ADD_TO(yyl_place->yyl_column, yyl_count_columns(yyl_from, yyl_to));
    yyl_place->yyl_offset += yyl_length;
}

/* The start of the character that has the byte of this index. */
static size_t yyl_character_start(const char *yyl_text, size_t yyl_index)
{
    size_t yyl_start = yyl_index;

    while (yyl_start > 0 && yyl_index - yyl_start < 3 && YYL_IS_CONTINUATION(yyl_text[yyl_start]))
        yyl_start--;
    return YYL_IS_CONTINUATION(yyl_text[yyl_start]) ? yyl_index : yyl_start;
}

static void yyl_forget_old_text(struct yyl_source *yyl_source)
{
    const size_t yyl_held = yyl_source->yyl_end - yyl_source->yyl_first;
    /* Only a byte-order mark comes before the base. */
    const size_t yyl_skipped = yyl_source->yyl_base.yyl_offset - yyl_source->yyl_first;
    size_t yyl_old;

    if (yyl_held < 2 * (size_t)(YY_KEPT_SIZE))
        return;
    yyl_old = yyl_character_start(yyl_source->yyl_text, yyl_held - (size_t)(YY_KEPT_SIZE));
    if (yyl_old < yyl_skipped)
        return;
    yyl_pass(&yyl_source->yyl_base, yyl_source->yyl_text + yyl_skipped, yyl_old - yyl_skipped);
    memmove(yyl_source->yyl_storage, yyl_source->yyl_text + yyl_old, yyl_held - yyl_old);
    yyl_source->yyl_first += yyl_old;
    yyl_source->yyl_mark_count = 0;
}

/* Brings the two blocks around an offset into memory, and leaves the file where it was. */
static void yyl_read_again(struct yyl_source *yyl_source, size_t yyl_offset, yyscan_t yyscanner)
{
    FILE *const yyl_file = yyl_source->yyl_file;
    const size_t yyl_first = yyl_offset - yyl_offset % YYL_BLOCK_SIZE;
    fpos_t yyl_resumption;

    if (!yyl_make_room(yyl_source, 0, yyscanner) || fgetpos(yyl_file, &yyl_resumption) != 0 ||
        fseek(yyl_file, yyl_source->yyl_origin + (long)yyl_first, SEEK_SET) != 0)
        return;
    yyl_source->yyl_first = yyl_first;
    yyl_source->yyl_end =
        yyl_first + fread(yyl_source->yyl_storage, 1, 2 * YYL_BLOCK_SIZE, yyl_file);
    fsetpos(yyl_file, &yyl_resumption);
}

/* The text at an offset, as far as it can be had without waiting. `*yyl_count` says how much is
 * wanted, at most a block, and then how much there is. */
static const char *yyl_view(struct yyl_source *yyl_source, size_t yyl_offset, size_t *yyl_count,
                            yyscan_t yyscanner)
{
    const size_t yyl_wanted = yyl_offset + *yyl_count;

    if (yyl_is_stream(yyl_source)) {
        while (yyl_source->yyl_end < yyl_least(yyl_wanted, yyl_source->yyl_given + YYL_BLOCK_SIZE))
            if (yyl_count_arrivals(yyl_source->yyl_file) == 0 || !yyl_extend(yyl_source, yyscanner))
                break;
    } else if (yyl_source->yyl_file &&
               (yyl_offset < yyl_source->yyl_first || yyl_wanted > yyl_source->yyl_end)) {
        yyl_read_again(yyl_source, yyl_offset, yyscanner);
    }
    if (yyl_offset < yyl_source->yyl_first || yyl_offset >= yyl_source->yyl_end) {
        *yyl_count = 0;
        return "";
    }
    *yyl_count = yyl_least(*yyl_count, yyl_source->yyl_end - yyl_offset);
    return yyl_source->yyl_text + (yyl_offset - yyl_source->yyl_first);
}

static void yyl_release_source(struct yyl_source *yyl_source, yyscan_t yyscanner)
{
    yyl_free_array(yyl_source->yyl_storage, yyscanner);
    yyl_free_array(yyl_source->yyl_marks, yyscanner);
}

static void yyl_release_reading(yyscan_t yyscanner)
{
    YYL_GUTS;
    struct yyl_source *const yyl_main = &yyg->yyl_reading.yyl_main;

    while (yyl_main->yyl_next) {
        struct yyl_source *const yyl_included = yyl_main->yyl_next;

        yyl_main->yyl_next = yyl_included->yyl_next;
        yyl_release_source(yyl_included, yyscanner);
        yyfree(yyl_included, yyscanner);
    }
    yyl_release_source(yyl_main, yyscanner);
    yyl_free_array(yyg->yyl_reading.yyl_long_message, yyscanner);
}
