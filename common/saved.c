#include "common/saved.h"

#include "common/encoding.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { BYTE_ORDER_MARK = 0xFEFF, FIRST_PAIRED = 0x10000, END_OF_FILE = -1 };

/* A file's bytes, and where in them each byte of its Source came from. */
typedef struct {
    Bytes bytes;
    Encoding encoding;
    int width;    /* of a code unit */
    int *offsets; /* by offset in the Source, its end included */
} Saved;

static int unit_at(const Saved *saved, int at)
{
    if (at + saved->width > saved->bytes.length)
        return END_OF_FILE;
    const char *bytes = saved->bytes.bytes + at;
    return saved->width == 1 ? (unsigned char)*bytes : utf16_unit(bytes, saved->encoding);
}

static int after_byte_order_marks(const Saved *saved)
{
    int at = 0;
    while (saved->width == 1 ? starts_with(saved->bytes.bytes + at, UTF8_BYTE_ORDER_MARK)
                             : unit_at(saved, at) == BYTE_ORDER_MARK)
        at += saved->width == 1 ? 3 : 2;
    return at;
}

static int after_line_end(const Saved *saved, int at, bool cr_ends_lines)
{
    if (cr_ends_lines && unit_at(saved, at) == '\r')
        at += saved->width;
    while (!cr_ends_lines && unit_at(saved, at) == '\r')
        at += saved->width;
    return unit_at(saved, at) == '\n' ? at + saved->width : at;
}

static void find_offsets(Saved *saved, const Source *source)
{
    int line_feeds = 0;
    for (int at = 0; at < saved->bytes.length; at += saved->width)
        line_feeds += unit_at(saved, at) == '\n';
    const bool cr_ends_lines = source->line_count > line_feeds + 1;
    int at = after_byte_order_marks(saved);
    for (int i = 0; i < source->length; i++) {
        const unsigned char c = (unsigned char)source->text[i];
        saved->offsets[i] = at;
        if (c == '\n')
            at = after_line_end(saved, at, cr_ends_lines);
        else if (saved->width == 1)
            at++;
        else if ((c & 0xC0) != 0x80) /* the lead byte of a character, which had one unit or two */
            at += c >= 0xF0 ? 4 : 2;
    }
    saved->offsets[source->length] = at;
}

static void add_unit(Text *out, const Saved *saved, CodePoint unit)
{
    const bool is_big = saved->encoding == UTF16_BIG;
    text_add_char(out, (char)(is_big ? unit >> 8 : unit));
    text_add_char(out, (char)(is_big ? unit : unit >> 8));
}

/* Adds the first character of the text, and returns its length there. */
static int add_character(Text *out, const Saved *saved, const char *text, size_t available)
{
    CodePoint c = (unsigned char)*text;
    if (saved->width == 1) {
        text_add_char(out, *text);
        return 1;
    }
    const int length = utf8_decode(text, available, &c);
    if (c >= FIRST_PAIRED)
        add_unit(out, saved, FIRST_SURROGATE + ((c - FIRST_PAIRED) >> 10));
    add_unit(out, saved, c >= FIRST_PAIRED ? FIRST_LOW_SURROGATE + (c & 0x3FF) : c);
    return length > 0 ? length : 1;
}

/* The end of the line at that offset, or if it has none, of the line before. */
static void add_line_end(Text *out, const Saved *saved, const Source *source, int offset)
{
    Span line = source_line_around(source, offset);
    if (saved->offsets[line.end] == saved->offsets[line.end + 1] && line.begin > 0)
        line.end = line.begin - 1;
    const int begin = saved->offsets[line.end], end = saved->offsets[line.end + 1];
    if (begin < end)
        text_add_bytes(out, saved->bytes.bytes + begin, (size_t)(end - begin));
    else
        add_character(out, saved, "\n", 1);
}

Text edit_saved_bytes(Bytes bytes, const Source *source, EditList edits, Arena *arena)
{
    const Encoding encoding = detect_encoding(bytes.bytes, (size_t)bytes.length);
    Saved saved = {bytes, encoding, encoding == PLAIN_BYTES ? 1 : 2,
                   NEW_ARRAY(arena, int, source->length + 1)};
    find_offsets(&saved, source);
    const bool last_line_is_open = saved.offsets[source->length - 1] == bytes.length;

    const EditList sorted = edits_in_order(edits, arena);
    Text out = text_create(arena);
    int copied = 0;
    VECTOR_FOR_EACH (const TextEdit, edit, &sorted) {
        const int begin = edit->span.begin;
        const char *text = edit->text, *end = text + strlen(text);
        text_add_bytes(&out, bytes.bytes + copied, (size_t)(saved.offsets[begin] - copied));
        copied = saved.offsets[edit->span.end];
        if (last_line_is_open && begin == source->length && ends_with(text, "\n")) {
            add_line_end(&out, &saved, source, begin);
            end--;
        }
        while (text < end) {
            if (*text == '\n')
                add_line_end(&out, &saved, source, begin);
            text += *text == '\n' ? 1 : add_character(&out, &saved, text, (size_t)(end - text));
        }
    }
    text_add_bytes(&out, bytes.bytes + copied, (size_t)(bytes.length - copied));
    return out;
}

const char *read_saved_bytes(const char *path, Text *saved)
{
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return strerror(errno);
    text_add_stream(saved, stream, SOURCE_MAX_LENGTH);
    const char *problem = ferror(stream) ? strerror(errno) : NULL;
    fclose(stream);
    return problem;
}
