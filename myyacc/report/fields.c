#include "myyacc/report/fields.h"

#include <string.h>

void begin_field(const Printer *printer, const char *label)
{
    if (*label)
        print_styled(printer, STYLE_LABEL, label);
    print_spaces(printer, FIELD_INDENT - (int)strlen(label));
}

/* The length of the most words that fit on a line, or of the first if none does. */
static size_t line_length(const char *text)
{
    size_t length = strcspn(text, " ");
    while (text[length]) {
        size_t longer = length + 1 + strcspn(text + length + 1, " ");
        if (longer > FIELD_LINE_WIDTH - FIELD_INDENT)
            break;
        length = longer;
    }
    return length;
}

void print_field(const Printer *printer, const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(printer->out->arena, format, arguments);
    va_end(arguments);
    while (*text) {
        size_t length = line_length(text);
        begin_field(printer, label);
        print_format(printer, "%.*s\n", (int)length, text);
        text += length + (text[length] == ' ');
        label = "";
    }
}

const char *place_of(const Printer *printer, Span span)
{
    return arena_format(printer->out->arena, "%s:%d", span.source->path, span_line(span));
}

void print_place_of_rule(const Printer *printer, RuleId rule)
{
    print(printer, "    (rule ");
    print_rule_number(printer, rule, 0);
    if (rule >= printer->grammar->start_count)
        print_format(printer, ", %s", place_of(printer, printer->grammar->rules[rule].span));
    print(printer, ")\n");
}
