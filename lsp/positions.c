#include "lsp/positions.h"

#include "common/json.h"
#include "common/utf8.h"

#include <string.h>

/* Passes over one character, or one byte that is not UTF-8, and returns its code units. */
static int take_character(const char **at, const char *end)
{
    CodePoint c = (unsigned char)**at;
    const int size = c < 0x80 ? 1 : utf8_decode(*at, (size_t)(end - *at), &c);
    *at += size > 0 ? size : 1;
    return size > 0 ? utf16_length(c) : 1;
}

static bool ends_line(char c)
{
    return c == '\n' || c == '\r';
}

/* Leaves one byte for each line end. A lone CR stays, since it may be data, except where a Source
 * would drop it. */
static const Source *source_of(const char *path, const Text *text, Arena *arena)
{
    if (!memchr(text->bytes, '\r', text->length))
        return source_from_bytes(path, text->bytes, text->length, arena);
    char *const end = NEW_ARRAY(arena, char, text->length + 1) + text->length;
    char *begin = end;
    for (const char *c = text->bytes + text->length; c-- > text->bytes;) {
        if (c[0] == '\r' && c[1] == '\n')
            continue;
        const bool would_be_dropped = *c == '\r' && *begin == '\n';
        *--begin = would_be_dropped ? '\n' : *c;
    }
    return source_from_bytes(path, begin, (size_t)(end - begin), arena);
}

static const char *first_line_end(const Text *text)
{
    const char *end = text->bytes + strcspn(text->bytes, "\r\n");
    return end[0] == '\r' && end[1] == '\n' ? "\r\n" : "\n";
}

PositionMap position_map_of(const char *path, const Text *text, Arena *arena)
{
    const Source *source = source_of(path, text, arena);
    const char last = text->length > 0 ? text->bytes[text->length - 1] : '\0';
    const bool lacks_last_lf =
        !ends_line(last) || (source->length > 1 && source->text[source->length - 2] == '\r');
    int *units_before = NEW_ARRAY(arena, int, source->length + 1);
    PositionMap map = {
        source, source->length - lacks_last_lf, {0}, units_before, first_line_end(text)};

    int units = 0;
    for (const char *c = text->bytes; starts_with(c, UTF8_BYTE_ORDER_MARK);
         c += strlen(UTF8_BYTE_ORDER_MARK))
        units++;
    VECTOR_PUSH(arena, &map.line_starts, 0);
    for (const char *c = source->text, *end = c + map.length; c < end;) {
        const char *first = c;
        const int more = take_character(&c, end);
        for (const char *byte = first; byte < c; byte++)
            units_before[byte - source->text] = units;
        units = ends_line(*first) ? 0 : units + more;
        if (ends_line(*first))
            VECTOR_PUSH(arena, &map.line_starts, (int)(c - source->text));
    }
    units_before[map.length] = units;
    return map;
}

EditorPosition editor_position(const PositionMap *map, int offset)
{
    offset = offset < map->length ? offset : map->length;
    const int line = search_ints(map->line_starts.items, map->line_starts.count, offset);
    return (EditorPosition){line, map->units_before[offset]};
}

/* The place so many code units after the start of a line. */
static const char *advance(const char *at, const char *end, int units)
{
    while (units > 0 && at < end && !ends_line(*at))
        units -= take_character(&at, end);
    return at;
}

int source_offset(const PositionMap *map, EditorPosition position)
{
    if (position.line >= map->line_starts.count)
        return map->length;
    const char *text = map->source->text;
    const int start = map->line_starts.items[position.line];
    const int units = position.character - map->units_before[start];
    return (int)(advance(text + start, text + map->length, units) - text);
}

size_t editor_offset(const Text *text, EditorPosition position)
{
    const char *at = text->bytes, *end = at + text->length;
    for (int line = 0; line < position.line && at < end; at++)
        line += at[0] == '\n' || (at[0] == '\r' && at[1] != '\n');
    return (size_t)(advance(at, end, position.character) - text->bytes);
}

EditorRange editor_range(const PositionMap *map, Span span)
{
    if (!span_is_in(span, map->source))
        span = source_line_around(map->source, 0);
    return (EditorRange){editor_position(map, span.begin), editor_position(map, span.end)};
}

bool read_position(const Json *value, const char *path, EditorPosition *position)
{
    const Json *object = json_find(value, path);
    return json_find_int(object, "line", &position->line) && position->line >= 0 &&
           json_find_int(object, "character", &position->character) && position->character >= 0;
}

bool read_range(const Json *value, const char *path, EditorRange *range)
{
    const Json *object = json_find(value, path);
    return read_position(object, "start", &range->start) &&
           read_position(object, "end", &range->end) && !precedes(range->end, range->start);
}

bool precedes(EditorPosition a, EditorPosition b)
{
    return a.line != b.line ? a.line < b.line : a.character < b.character;
}

static void add_position(Text *out, const char *key, EditorPosition position)
{
    json_begin_object(out, key);
    json_add_number(out, "line", position.line);
    json_add_number(out, "character", position.character);
    json_end_object(out);
}

void add_range(Text *out, const char *key, EditorRange range)
{
    json_begin_object(out, key);
    add_position(out, "start", range.start);
    add_position(out, "end", range.end);
    json_end_object(out);
}

void add_location(Text *out, const char *key, const char *uri, EditorRange range)
{
    json_begin_object(out, key);
    json_add_string(out, "uri", uri);
    add_range(out, "range", range);
    json_end_object(out);
}

void add_text_edit(Text *out, const char *key, const PositionMap *map, TextEdit edit)
{
    Text text = text_create(out->arena);
    if (edit.span.begin > map->length)
        text_add(&text, map->line_end);
    for (const char *c = edit.text; *c; c++) {
        if (*c == '\n')
            text_add(&text, map->line_end);
        else
            text_add_char(&text, *c);
    }
    json_begin_object(out, key);
    add_range(out, "range", editor_range(map, edit.span));
    json_add_string(out, "newText", text.bytes);
    json_end_object(out);
}

void add_workspace_edit(Text *out, const char *key, const char *uri, const PositionMap *map,
                        EditList edits)
{
    json_begin_object(out, key);
    json_begin_object(out, "changes");
    json_begin_array(out, uri);
    VECTOR_FOR_EACH (const TextEdit, edit, &edits)
        add_text_edit(out, NULL, map, *edit);
    json_end_array(out);
    json_end_object(out);
    json_end_object(out);
}
