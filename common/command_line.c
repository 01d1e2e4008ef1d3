#include "common/command_line.h"

#include "common/suggest.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { HELP_COLUMN = 32 };

typedef struct {
    char *const *next, *const *end; /* the arguments not yet read */
    const OptionRow *rows, *rows_end;
    Diagnostics *diagnostics;
    Arena *arena;
    CommandLine result;
} Reader;

static void add_option(Reader *reader, const OptionRow *row, const char *spelling,
                       const char *value)
{
    if (!value && row->arity == TAKES_VALUE && reader->next < reader->end)
        value = *reader->next++;
    if (!value && row->arity == TAKES_VALUE)
        report_error(reader->diagnostics, NO_SPAN, "option %s needs a value", spelling);
    else if (value && row->arity == TAKES_NOTHING)
        report_error(reader->diagnostics, NO_SPAN, "option %s takes no value", spelling);
    else
        VECTOR_PUSH(reader->arena, &reader->result.options, (GivenOption){row, value, spelling});
}

static void read_letters(Reader *reader, const char *letters)
{
    for (; *letters; letters++) {
        const OptionRow *row = reader->rows;
        while (row < reader->rows_end && row->letter != *letters)
            row++;
        const char *spelling = arena_format(reader->arena, "-%c", *letters);
        if (row == reader->rows_end) {
            report_error(reader->diagnostics, NO_SPAN, "unknown option %s; --help lists them",
                         spelling);
            return;
        }
        if (row->arity != TAKES_NOTHING) {
            add_option(reader, row, spelling, letters[1] ? letters + 1 : NULL);
            return;
        }
        add_option(reader, row, spelling, NULL);
    }
}

static void report_unknown_name(const Reader *reader, const char *name)
{
    Suggestion suggestion = suggestion_for(name);
    for (const OptionRow *row = reader->rows; row < reader->rows_end; row++)
        if (row->name)
            suggestion_consider(&suggestion, row->name);
    if (suggestion.best)
        suggestion.best = arena_format(reader->arena, "--%s", suggestion.best);
    report_error(reader->diagnostics, NO_SPAN, "unknown option --%s%s", name,
                 suggestion.best ? did_you_mean(&suggestion, reader->arena)
                                 : "; --help lists them");
}

/* The row with this name, or the only one whose name starts so. */
static const OptionRow *find_name(const Reader *reader, const char *name)
{
    const OptionRow *found = NULL;
    bool is_ambiguous = false;
    Text candidates = text_create(reader->arena);
    for (const OptionRow *row = reader->rows; row < reader->rows_end; row++) {
        if (!row->name || !starts_with(row->name, name))
            continue;
        if (strcmp(row->name, name) == 0)
            return row;
        is_ambiguous |= found && found->id != row->id;
        text_format(&candidates, "%s--%s", found ? ", " : "", row->name);
        found = found ? found : row;
    }
    if (!found)
        report_unknown_name(reader, name);
    else if (is_ambiguous)
        report_error(reader->diagnostics, NO_SPAN, "option --%s is ambiguous: %s", name,
                     candidates.bytes);
    return is_ambiguous ? NULL : found;
}

static void read_name(Reader *reader, const char *argument)
{
    const size_t length = strcspn(argument, "=");
    const OptionRow *row = find_name(reader, arena_string(reader->arena, argument, length));
    if (row)
        add_option(reader, row, arena_format(reader->arena, "--%s", row->name),
                   argument[length] ? argument + length + 1 : NULL);
}

CommandLine command_line_read(int argc, char *const argv[], const OptionRow *rows, int row_count,
                              Diagnostics *diagnostics, Arena *arena)
{
    Reader reader = {.next = argv + 1,
                     .end = argv + argc,
                     .rows = rows,
                     .rows_end = rows + row_count,
                     .diagnostics = diagnostics,
                     .arena = arena};
    bool options_ended = false;
    while (reader.next < reader.end) {
        const char *argument = *reader.next++;
        if (options_ended || argument[0] != '-' || argument[1] == '\0')
            VECTOR_PUSH(arena, &reader.result.operands, argument);
        else if (strcmp(argument, "--") == 0)
            options_ended = true;
        else if (argument[1] == '-')
            read_name(&reader, argument + 2);
        else
            read_letters(&reader, argument + 1);
    }
    return reader.result;
}

bool option_number(GivenOption option, long least, long most, long *number,
                   Diagnostics *diagnostics)
{
    const char *written = option.value ? option.value : "";
    char *end;
    errno = 0;
    const long value = strtol(written, &end, 10);
    if (end == written || *end || errno || value < least || value > most) {
        report_error(diagnostics, NO_SPAN, "option %s needs a number from %ld to %ld, not '%s'",
                     option.spelling, least, most, written);
        return false;
    }
    *number = value;
    return true;
}

static void add_usage(Text *out, const OptionRow *row)
{
    if (row->letter)
        text_format(out, "  -%c%s", row->letter, row->name ? ", " : "");
    else
        text_add(out, "      ");
    if (row->name)
        text_format(out, "--%s", row->name);
    const char *value_name = row->value_name ? row->value_name : "VALUE";
    if (row->arity == TAKES_VALUE)
        text_format(out, "%s%s", row->name ? "=" : " ", value_name);
    else if (row->arity == TAKES_OPTIONAL_VALUE)
        text_format(out, "[%s%s]", row->name ? "=" : "", value_name);
}

static void add_help_row(Text *out, const OptionRow *row)
{
    const size_t start = out->length;
    add_usage(out, row);
    const int gap = HELP_COLUMN - (int)(out->length - start);
    if (gap < 2)
        text_add_char(out, '\n');
    text_repeat(out, ' ', gap < 2 ? HELP_COLUMN : gap);
    for (const char *c = row->help; *c; c++) {
        text_add_char(out, *c);
        if (*c == '\n')
            text_repeat(out, ' ', HELP_COLUMN);
    }
    text_add_char(out, '\n');
}

void command_line_add_help(Text *out, const OptionRow *rows, int row_count)
{
    for (const OptionRow *row = rows; row < rows + row_count; row++) {
        if (row->help && (row->letter || row->name))
            add_help_row(out, row);
        else if (row->help)
            text_format(out, "\n%s\n", row->help);
    }
}
