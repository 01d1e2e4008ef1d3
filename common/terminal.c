#include "common/terminal.h"

#include "common/utf8.h"

/* A long line is cut to this many bytes on each side of the place. */
enum { CONTEXT_BYTES = 120 };

#define BOLD "\033[1m"
#define PLAIN "\033[0m"

static const char *const colors[] = {
    [SEVERITY_NOTE] = "\033[1;36m",
    [SEVERITY_WARNING] = "\033[1;35m",
    [SEVERITY_ERROR] = "\033[1;31m",
};

static void add_escape(Text *out, const char *escape, const TerminalStyle *style)
{
    if (style->color)
        text_add(out, escape);
}

/* Copies bytes to the shown line, which a terminal must not take for commands, and adds a mark
 * under each column that they fill. */
static void add_marked(Text *shown, Text *marks, const char *from, const char *to, char mark)
{
    while (from < to) {
        CodePoint c = 0;
        const int size = utf8_decode(from, (size_t)(to - from), &c);
        const int columns = c == '\t' ? TAB_WIDTH - (int)(marks->length % TAB_WIDTH) : 1;
        if (c == '\t' || c == '\f')
            text_repeat(shown, ' ', columns);
        else if (is_control_character(c))
            text_add_char(shown, '?');
        else
            text_add_bytes(shown, from, (size_t)size);
        text_repeat(marks, mark, columns);
        from += size > 0 ? size : 1;
    }
}

static int clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

static void add_source_line(Text *out, Span span, Severity severity, const TerminalStyle *style)
{
    const int number = span_line(span);
    const Span line = source_line_around(span.source, span.begin);
    const int begin = clamp(span.begin, line.begin, line.end);
    const int first = clamp(begin - CONTEXT_BYTES, line.begin, begin);
    const int last = clamp(begin + CONTEXT_BYTES, begin, line.end);
    const int end = clamp(span.end, begin, last);
    const char *text = span.source->text;

    const size_t line_start = out->length;
    text_format(out, "%5d ", number);
    const int margin = (int)(out->length - line_start);
    text_add(out, "| ");
    Text marks = text_create(out->arena);
    if (first > line.begin) {
        text_add(out, "...");
        text_add(&marks, "   ");
    }
    add_marked(out, &marks, text + first, text + begin, ' ');
    const size_t caret = marks.length;
    add_marked(out, &marks, text + begin, text + end, '~');
    const size_t marked = marks.length;
    add_marked(out, &marks, text + end, text + last, ' ');
    text_truncate(&marks, marked);
    if (marked == caret)
        text_add_char(&marks, '^');
    marks.bytes[caret] = '^';

    text_format(out, "%s\n%*s| ", last < line.end ? "..." : "", margin, "");
    add_escape(out, colors[severity], style);
    text_add(out, marks.bytes);
    add_escape(out, PLAIN, style);
    text_add_char(out, '\n');
}

static void add_heading(Text *out, Span span, Severity severity, const TerminalStyle *style)
{
    add_escape(out, BOLD, style);
    if (span_has_text(span)) {
        const Position position = source_position(span.source, span.begin);
        text_format(out, "%s:%d:%d: ", span.source->path, position.line, position.column);
    } else {
        text_format(out, "%s: ", span.source ? span.source->path : style->program);
    }
    add_escape(out, colors[severity], style);
    text_format(out, "%s: ", severity_name(severity));
    add_escape(out, PLAIN, style);
}

/* Its columns count bytes. */
static void add_fixit_position(Text *out, const Source *source, int offset)
{
    text_format(out, "%d:%d", source_position(source, offset).line,
                offset - source_line_around(source, offset).begin + 1);
}

static void add_fixit(Text *out, const TextEdit *edit)
{
    text_add(out, "fix-it:");
    text_add_c_string(out, edit->span.source->path);
    text_add(out, ":{");
    add_fixit_position(out, edit->span.source, edit->span.begin);
    text_add_char(out, '-');
    add_fixit_position(out, edit->span.source, edit->span.end);
    text_add(out, "}:");
    text_add_c_string(out, edit->text);
    text_add_char(out, '\n');
}

void terminal_add_message(Text *out, const Message *message, const TerminalStyle *style)
{
    add_heading(out, message->span, message->severity, style);
    text_add(out, message->text);
    if (message->tag)
        text_format(out, " [%s]", message->tag);
    text_add_char(out, '\n');
    if (span_has_text(message->span) && !style->hide_source_lines)
        add_source_line(out, message->span, message->severity, style);
    if (style->shows_fixits && message->fixes.count > 0)
        VECTOR_FOR_EACH (const TextEdit, edit, &message->fixes.items[0].edits)
            add_fixit(out, edit);
    VECTOR_FOR_EACH (const Note, note, &message->notes)
        terminal_add_message(out, &(Message){SEVERITY_NOTE, NULL, note->span, note->text}, style);
}
