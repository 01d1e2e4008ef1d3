#include "common/source.h"

#include "common/encoding.h"
#include "common/text.h"
#include "common/utf8.h"
#include "common/vector.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

static bool is_whole_utf16(const char *bytes, size_t length, Encoding encoding)
{
    bool awaits_low = false;
    for (size_t at = 0; at + 1 < length; at += 2) {
        const CodePoint unit = utf16_unit(bytes + at, encoding);
        if (awaits_low != (unit >= FIRST_LOW_SURROGATE && unit <= LAST_SURROGATE))
            return false;
        awaits_low = unit >= FIRST_SURROGATE && unit < FIRST_LOW_SURROGATE;
    }
    return !awaits_low && length % 2 == 0;
}

static Text decode_utf16(const char *bytes, size_t length, Encoding encoding, Arena *arena)
{
    Text text = text_create(arena);
    for (size_t at = 0; at + 1 < length; at += 2) {
        const CodePoint next = at + 3 < length ? utf16_unit(bytes + at + 2, encoding) : 0;
        const CodePoint c = utf16_decode(utf16_unit(bytes + at, encoding), next);
        if (utf16_length(c) == 2)
            at += 2;
        char encoded[UTF8_MAX_LENGTH];
        text_add_bytes(&text, encoded, (size_t)utf8_encode(c, encoded));
    }
    return text;
}

/* Whether more lines end in a lone CR than in LF. If not, a lone CR is data: in a pattern, say. */
static bool lines_end_in_cr(const char *bytes, size_t length)
{
    ptrdiff_t balance = 0;
    for (size_t at = 0; at < length; at++) {
        if (bytes[at] == '\n')
            balance--;
        else if (bytes[at] == '\r' && (at + 1 == length || bytes[at + 1] != '\n'))
            balance++;
    }
    return balance > 0;
}

/* Rewrites the text in place, and returns its new length. */
static size_t unify_line_ends(char *text, size_t length)
{
    const bool cr_ends_lines = lines_end_in_cr(text, length);
    size_t kept = 0;
    for (size_t at = 0; at < length; at++) {
        const char c = text[at];
        if (c == '\r' && cr_ends_lines && text[at + 1] != '\n') {
            text[kept++] = '\n';
            continue;
        }
        /* Converting a file to CRLF twice leaves several CRs. */
        while (c == '\n' && kept > 0 && text[kept - 1] == '\r')
            kept--;
        text[kept++] = c;
    }
    memset(text + kept, 0, length - kept);
    return kept;
}

static void index_lines(Source *source, Arena *arena)
{
    IntVector starts = {0};
    const char *const end = source->text + source->length;
    for (const char *line = source->text; line < end;) {
        VECTOR_PUSH(arena, &starts, (int)(line - source->text));
        line = (const char *)memchr(line, '\n', (size_t)(end - line)) + 1;
    }
    source->line_count = starts.count;
    VECTOR_PUSH(arena, &starts, source->length);
    source->line_starts = starts.items;
}

const Source *source_from_bytes(const char *path, const char *bytes, size_t length, Arena *arena)
{
    const Encoding encoding = detect_encoding(bytes, length);
    if (encoding == UTF16_LITTLE || encoding == UTF16_BIG) {
        const Text decoded = decode_utf16(bytes, length, encoding, arena);
        bytes = decoded.bytes;
        length = decoded.length;
    }
    for (; bytes_begin_with(bytes, length, UTF8_BYTE_ORDER_MARK, 3); length -= 3)
        bytes += 3;

    char *text = NEW_ARRAY(arena, char, length + sizeof "\n\0");
    memcpy(text, bytes, length);
    if (memchr(text, '\r', length))
        length = unify_line_ends(text, length);
    if (length == 0 || text[length - 1] != '\n')
        text[length++] = '\n';

    Source *source = NEW(arena, Source);
    *source = (Source){.path = path, .text = text, .length = (int)length};
    index_lines(source, arena);
    return source;
}

const Source *source_from_string(const char *path, const char *string, Arena *arena)
{
    return source_from_bytes(path, string, strlen(string), arena);
}

/* Returns NULL, or the reason why the stream cannot be used. */
static const char *read_stream(FILE *stream, Text *contents)
{
    text_add_stream(contents, stream, SOURCE_MAX_LENGTH);
    if (contents->length > SOURCE_MAX_LENGTH)
        return "it is larger than 1 GiB";
    if (ferror(stream))
        return strerror(errno);
    const Encoding encoding = detect_encoding(contents->bytes, contents->length);
    if (encoding == UTF32)
        return "it is in UTF-32; save it as UTF-8";
    if (encoding != PLAIN_BYTES && !is_whole_utf16(contents->bytes, contents->length, encoding))
        return "it is in UTF-16, but holds half of a character";
    return NULL;
}

const Source *source_read(const char *path, Arena *arena, const char **problem)
{
    const bool is_stdin = !path || strcmp(path, "-") == 0;
    const char *name = is_stdin ? "<stdin>" : path;
    Arena *scratch = arena_create();
    Text contents = text_create(scratch);

    FILE *stream = is_stdin ? stdin : fopen(path, "rb");
    const char *reason = stream ? read_stream(stream, &contents) : strerror(errno);
    if (stream && !is_stdin)
        fclose(stream);

    const Source *source = NULL;
    if (reason)
        *problem = arena_format(arena, "cannot read %s: %s", name, reason);
    else
        source = source_from_bytes(name, contents.bytes, contents.length, arena);
    arena_destroy(scratch);
    return source;
}

static int line_index(const Source *source, int offset)
{
    return search_ints(source->line_starts, source->line_count, offset);
}

static int line_number(const Source *source, int offset)
{
    return line_index(source, offset) + 1 + source->line_shift;
}

const Source *source_renumbered(const Source *source, int offset, int line, const char *path,
                                Arena *arena)
{
    /* The last line's number must still be an int. */
    const int highest = INT_MAX - source->line_count - 1;
    Source *renumbered = COPY_ARRAY(arena, Source, source, 1);
    renumbered->path = path;
    renumbered->is_renumbered = true;
    renumbered->line_shift = (line < highest ? line : highest) - (line_index(source, offset) + 1);
    return renumbered;
}

Span source_line_around(const Source *source, int offset)
{
    const int *start = &source->line_starts[line_index(source, offset)];
    return (Span){source, start[0], start[1] - 1};
}

int source_indentation(const Source *source, int offset)
{
    int columns = 0;
    const char *c = span_bytes(source_line_around(source, offset));
    for (; (*c == ' ' || *c == '\t') && columns < INT_MAX - TAB_WIDTH; c++)
        columns += *c == ' ' ? 1 : TAB_WIDTH - columns % TAB_WIDTH;
    return columns;
}

Position source_position(const Source *source, int offset)
{
    const Span line = source_line_around(source, offset);
    const int before = (offset < line.end ? offset : line.end) - line.begin;
    return (Position){line_number(source, offset),
                      1 + utf8_width(span_bytes(line), (size_t)before)};
}

int span_line(Span span)
{
    return span_has_text(span) ? line_number(span.source, span.begin) : 0;
}

bool span_is(Span span, const char *string)
{
    const size_t length = (size_t)span_length(span);
    return strlen(string) == length && memcmp(span_bytes(span), string, length) == 0;
}

bool span_is_any(Span span, const char *const *strings)
{
    while (*strings && !span_is(span, *strings))
        strings++;
    return *strings != NULL;
}

char *span_string(Span span, Arena *arena)
{
    return arena_string(arena, span_bytes(span), (size_t)span_length(span));
}
