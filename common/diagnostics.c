#include "common/diagnostics.h"

#include "common/interner.h"
#include "common/utf8.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A long line is cut to this many bytes on each side of the place. */
enum { CONTEXT_BYTES = 120, TAB_WIDTH = 8 };

#define BOLD "\033[1m"
#define PLAIN "\033[0m"

static const struct {
    const char *label, *color;
} severities[] = {
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
};

bool stream_wants_color(FILE *stream)
{
    const char *no_color = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return stream && isatty(fileno(stream)) && !(no_color && *no_color) &&
           !(terminal && strcmp(terminal, "dumb") == 0);
}

Diagnostics diagnostics_create(const char *program, FILE *stream)
{
    return (Diagnostics){.program = program, .stream = stream, .color = stream_wants_color(stream)};
}

static void add_style(const Diagnostics *diagnostics, Text *out, const char *style)
{
    if (diagnostics->color)
        text_add(out, style);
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
        else if (c < ' ' || (c >= 0x7F && c < 0xA0))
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

static void add_source_line(const Diagnostics *diagnostics, Text *out, Span span, Severity severity)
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
    add_style(diagnostics, out, severities[severity].color);
    text_add(out, marks.bytes);
    add_style(diagnostics, out, PLAIN);
    text_add_char(out, '\n');
}

static void add_heading(const Diagnostics *diagnostics, Text *out, Span span, Severity severity)
{
    add_style(diagnostics, out, BOLD);
    if (span_has_text(span)) {
        const Position position = source_position(span.source, span.begin);
        text_format(out, "%s:%d:%d: ", span.source->path, position.line, position.column);
    } else {
        text_format(out, "%s: ", span.source ? span.source->path : diagnostics->program);
    }
    add_style(diagnostics, out, severities[severity].color);
    text_format(out, "%s: ", severities[severity].label);
    add_style(diagnostics, out, PLAIN);
}

static void show(Diagnostics *diagnostics, Severity severity, int offset, const char *message)
{
    if (!diagnostics->holding) {
        (void)fputs(message, diagnostics->stream);
        return;
    }
    if (severity != SEVERITY_NOTE || diagnostics->held.count == 0) {
        const HeldMessage held = {offset, diagnostics->held.count,
                                  text_create(diagnostics->holding)};
        VECTOR_PUSH(diagnostics->holding, &diagnostics->held, held);
    }
    text_add(&VECTOR_LAST(&diagnostics->held).text, message);
}

void hold_messages(Diagnostics *diagnostics)
{
    diagnostics->holding = arena_create();
}

static int compare_held(const void *left, const void *right)
{
    const HeldMessage *a = left, *b = right;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    return a->number - b->number;
}

void release_messages(Diagnostics *diagnostics)
{
    HeldMessage *held = diagnostics->held.items;
    if (held)
        qsort(held, (size_t)diagnostics->held.count, sizeof *held, compare_held);
    Interner shown = interner_create(diagnostics->holding);
    VECTOR_FOR_EACH (const HeldMessage, message, &diagnostics->held) {
        const int shown_before = interner_count(&shown);
        if (interner_add_string(&shown, message->text.bytes) == shown_before)
            (void)fputs(message->text.bytes, diagnostics->stream);
    }
    arena_destroy(diagnostics->holding);
    diagnostics->holding = NULL;
    memset(&diagnostics->held, 0, sizeof diagnostics->held);
}

static void show_cutoff(Diagnostics *diagnostics)
{
    Arena *scratch = arena_create();
    show(diagnostics, SEVERITY_ERROR, INT_MAX,
         arena_format(scratch, "%s: too many errors; the rest are not shown\n",
                      diagnostics->program));
    arena_destroy(scratch);
}

/* Counts a message, and tells whether to show it. */
static bool admit(Diagnostics *diagnostics, Severity severity)
{
    if (severity == SEVERITY_NOTE)
        return !diagnostics->last_was_dropped;
    if (severity == SEVERITY_WARNING && diagnostics->hide_warnings)
        severity = SEVERITY_IGNORED;
    diagnostics->warning_count += severity == SEVERITY_WARNING;
    diagnostics->error_count += severity == SEVERITY_ERROR;
    if (severity == SEVERITY_ERROR && diagnostics->error_count == MAX_ERRORS_SHOWN + 1 &&
        diagnostics->stream)
        show_cutoff(diagnostics);
    diagnostics->last_was_dropped =
        severity == SEVERITY_IGNORED || diagnostics->error_count > MAX_ERRORS_SHOWN;
    return !diagnostics->last_was_dropped;
}

void report_tagged(Diagnostics *diagnostics, Severity severity, const char *tag, Span span,
                   const char *format, va_list arguments)
{
    if (!admit(diagnostics, severity) || !diagnostics->stream)
        return;
    Arena *scratch = arena_create();
    Text out = text_create(scratch);
    add_heading(diagnostics, &out, span, severity);
    text_vformat(&out, format, arguments);
    if (tag)
        text_format(&out, " [%s]", tag);
    text_add_char(&out, '\n');
    if (span_has_text(span) && !diagnostics->hide_source_lines)
        add_source_line(diagnostics, &out, span, severity);
    show(diagnostics, severity, span_has_text(span) ? span.begin : -1, out.bytes);
    arena_destroy(scratch);
}

void report_error(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(diagnostics, SEVERITY_ERROR, NULL, span, format, arguments);
    va_end(arguments);
}

void report_warning(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(diagnostics, SEVERITY_WARNING, NULL, span, format, arguments);
    va_end(arguments);
}

void report_note(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(diagnostics, SEVERITY_NOTE, NULL, span, format, arguments);
    va_end(arguments);
}
