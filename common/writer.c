#include "common/writer.h"

#include <stdint.h>
#include <string.h>

/* Code further right is not indented, or one long line of actions would make quadratic output. */
enum { LINE_WIDTH = 100, TABLE_INDENT = 3, DEEPEST_INDENT = 160 };

typedef struct {
    int least, most;
} Range;

Writer writer_create(const char *path_in_line_directives, Arena *arena)
{
    return (Writer){.text = text_create(arena), .path = path_in_line_directives, .line = 1};
}

void writer_end_line(Writer *writer)
{
    Text *text = &writer->text;
    if (text->length > 0 && text->bytes[text->length - 1] != '\n')
        text_add_char(text, '\n');
}

static int current_line(Writer *writer)
{
    const char *at = writer->text.bytes + writer->counted;
    const char *const end = writer->text.bytes + writer->text.length;
    for (; (at = memchr(at, '\n', (size_t)(end - at))) != NULL; at++)
        writer->line++;
    writer->counted = writer->text.length;
    return writer->line;
}

static void add_line_directive(Writer *writer, int line, const char *path)
{
    text_add(&writer->text, "#line ");
    text_add_number(&writer->text, line, 0);
    text_add_char(&writer->text, ' ');
    text_add_c_string(&writer->text,
                      prefix_map_apply(&writer->prefix_map, path, writer->text.arena));
    text_add_char(&writer->text, '\n');
}

void writer_begin_user_code(Writer *writer, Span origin)
{
    writer_end_line(writer);
    if (!span_has_text(origin))
        return;
    if (writer->path)
        add_line_directive(writer, span_line(origin), origin.source->path);
    const int indent = origin.begin - source_line_around(origin.source, origin.begin).begin;
    if (indent <= DEEPEST_INDENT && *span_bytes(origin) != '\n')
        text_repeat(&writer->text, ' ', indent);
}

/* Whether the text's last line, which is complete, ends in a backslash. */
static bool is_continued(const Text *text)
{
    size_t end = text->length > 0 ? text->length - 1 : 0;
    while (end > 0 && (text->bytes[end - 1] == ' ' || text->bytes[end - 1] == '\t'))
        end--;
    return end > 0 && text->bytes[end - 1] == '\\';
}

void writer_end_user_code(Writer *writer)
{
    writer_end_line(writer);
    if (is_continued(&writer->text))
        text_add_char(&writer->text, '\n');
    if (writer->path)
        add_line_directive(writer, current_line(writer) + 1, writer->path);
}

/* The narrowest C89 type that holds it. */
static const char *c_type_for(Range range)
{
    const int least = range.least, most = range.most;
    if (least >= 0)
        return most <= UINT8_MAX ? "unsigned char" : most <= UINT16_MAX ? "unsigned short" : "int";
    if (least >= -INT8_MAX && most <= INT8_MAX)
        return "signed char";
    return least >= -INT16_MAX && most <= INT16_MAX ? "short" : "int";
}

static Range range_of(const int *values, int count)
{
    Range range = {0, 0};
    for (int i = 0; i < count; i++) {
        range.least = values[i] < range.least ? values[i] : range.least;
        range.most = values[i] > range.most ? values[i] : range.most;
    }
    return range;
}

static int digits_of(int number)
{
    int digits = number < 0 ? 2 : 1;
    while ((number /= 10) != 0)
        digits++;
    return digits;
}

static void add_caption(Text *out, const char *caption)
{
    text_add(out, "/* ");
    for (const char *c = caption; *c; c++) {
        text_add_char(out, *c);
        if (*c == '\n')
            text_add(out, "   ");
    }
    text_add(out, " */\n");
}

void writer_table(Writer *writer, const char *caption, const char *type, const char *name,
                  const int *values, int count)
{
    Text *out = &writer->text;
    const Range range = range_of(values, count);
    const int least_digits = digits_of(range.least), most_digits = digits_of(range.most);
    const int width = 1 + (least_digits > most_digits ? least_digits : most_digits);
    const int fitting = (LINE_WIDTH - TABLE_INDENT) / (width + 1);
    const int per_line = fitting >= 16 ? 16 : fitting >= 10 ? 10 : fitting;

    if (caption)
        add_caption(out, caption);
    text_format(out, "static const %s %s[] = {%s", type ? type : c_type_for(range), name,
                count ? "" : "0");
    for (int i = 0; i < count; i++) {
        const bool starts_line = i % per_line == 0;
        if (starts_line)
            text_add_char(out, '\n');
        text_add_number(out, values[i], starts_line ? TABLE_INDENT + width : width);
        text_add_char(out, i + 1 < count ? ',' : '\n');
    }
    text_add(out, "};\n\n");
}
