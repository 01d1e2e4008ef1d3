#include "mylex/spec/option_reader.h"

#include "common/c_code.h"
#include "common/command_line.h"
#include "common/sarif.h"
#include "common/suggest.h"
#include "mylex/spec/option_table.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const spec_directives[] = {"%option", "%top", "%array", "%pointer",
                                       "%start",  "%s",   "%x",     NULL};

/* One use of an option, on the command line or in the specification. */
typedef struct {
    const Option *option;
    bool is_negated;
    const char *value; /* "" if there is none */
    const char *spelling;
    Span span;
    Diagnostics *diagnostics;
    Arena *arena;
} Use;

static bool is_switch(const Option *option)
{
    return option->kind >= SETS && option->kind <= NO_EFFECT;
}

static void refuse_value(Use use, const char *expected)
{
    report_error(use.diagnostics, use.span, "%s takes %s, not '%s'", use.spelling, expected,
                 use.value);
}

static void set_limit(int *limit, Use use)
{
    char *end;
    long long number = strtoll(use.value, &end, 10);
    if (*end == '\0' && number >= 1 && number <= use.option->most)
        *limit = (int)number;
    else
        refuse_value(use, arena_format(use.arena, "a number from 1 to %d", use.option->most));
}

static void set_backend(Backend *backend, Use use)
{
    static const char *const names[] = {
        [BACKEND_AUTO] = "auto", [BACKEND_CODE] = "code", [BACKEND_TABLES] = "tables"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(use.value, names[i]) == 0) {
            *backend = (Backend)i;
            return;
        }
    }
    refuse_value(use, "auto, code or tables");
}

static void set_compression(Options *options, Use use)
{
    if (use.value[strspn(use.value, "aefFmr")] != '\0')
        refuse_value(use, "the letters a, e, f, F, m and r");
    options->full_tables |= strpbrk(use.value, "fF") != NULL;
    options->use_read |= strchr(use.value, 'r') != NULL;
}

static void set_string(const char **string, Use use)
{
    if (use.option->target == offsetof(Options, extra_type) && !*use.value) {
        *string = NULL;
        return;
    }
    if (use.option->kind == PREFIX && *use.value && !is_c_identifier(use.value))
        refuse_value(use, "the start of a C identifier");
    else if (use.option->kind == STRING && !*use.value)
        report_error(use.diagnostics, use.span, "the value of %s is empty", use.spelling);
    *string = use.value;
}

static void apply(Options *options, Use use)
{
    OptionKind kind = use.option->kind;
    void *field = (char *)options + use.option->target;
    if (field == &options->cxx || field == &options->yyclass)
        options->class_span = use.span;
    if (field == &options->parser_header)
        options->parser_span = use.span;
    options->names_yywrap |= field == &options->yywrap;
    switch (kind) {
    case SETS:
    case CLEARS:
        *(bool *)field = (kind == SETS) != use.is_negated;
        break;
    case SETS_SETTING:
    case CLEARS_SETTING:
        *(Setting *)field = (kind == SETS_SETTING) != use.is_negated ? SETTING_ON : SETTING_OFF;
        break;
    case FULL_TABLES:
        options->full_tables = options->use_read = !use.is_negated;
        break;
    case STRING:
    case PREFIX:
        set_string(field, use);
        break;
    case LIMIT:
        set_limit(field, use);
        break;
    case BACKEND:
        set_backend(field, use);
        break;
    case COMPRESSION:
        set_compression(options, use);
        break;
    case MACRO:
        VECTOR_PUSH(use.arena, &options->macros, use.value);
        break;
    case MAPPING:
        prefix_map_add(field, use.value, use.span, use.diagnostics, use.arena);
        break;
    case REFUSED:
        if (!use.is_negated)
            report_error(use.diagnostics, use.span, "%s: %s", use.spelling, use.option->help);
        break;
    case HEADING:
    case NO_EFFECT:
    case TASK:
    case FORMAT:
    case QUESTION:
        break;
    }
}

static void ask(Questions *questions, const Option *option, const char *value)
{
    void *field = (char *)questions + option->target;
    if (option->value_name)
        *(const char **)field = value;
    else
        *(bool *)field = true;
}

static bool is_declarable(const Option *option)
{
    return option->name && option->kind != TASK && option->kind != FORMAT &&
           option->kind != QUESTION;
}

static const Option *find_declarable(const char *name)
{
    for (const Option *option = option_table; option < option_table + option_count; option++)
        if (is_declarable(option) && strcasecmp(option->name, name) == 0)
            return option;
    return NULL;
}

/* The name that turns a switch the other way, unless the table has a row for that. */
static const char *negated_name(const Option *option, Arena *arena)
{
    if (!option->name || !is_switch(option) || starts_with(option->name, "no"))
        return NULL;
    const char *name = arena_format(arena, "no%s", option->name);
    return find_declarable(name) ? NULL : name;
}

OptionWords options_words(Arena *arena)
{
    OptionWords words = {0};
    for (const Option *option = option_table; option < option_table + option_count; option++) {
        if (!is_declarable(option) || option->kind == REFUSED)
            continue;
        const bool shows_negated = option->help && starts_with(option->help, "no:");
        VECTOR_PUSH(arena, &words, (OptionWord){option->name, shows_negated ? NULL : option->help});
        const char *negated = negated_name(option, arena);
        if (negated)
            VECTOR_PUSH(arena, &words,
                        (OptionWord){negated, shows_negated ? option->help + strlen("no:") : NULL});
    }
    return words;
}

typedef VECTOR(OptionRow) OptionRows;

/* A row's id is twice the option's index, plus 1 if it is negated. */
static OptionRows command_line_rows(Arena *arena)
{
    OptionRows rows = {0};
    for (int i = 0; i < option_count; i++) {
        const Option *option = &option_table[i];
        if (option->is_declared_only)
            continue;
        OptionArity arity = option->value_name ? TAKES_VALUE : TAKES_NOTHING;
        if (option->kind == COMPRESSION || (option->kind == REFUSED && option->value_name))
            arity = TAKES_OPTIONAL_VALUE;
        const char *help = option->kind == REFUSED ? NULL : option->help;
        bool shows_negated = help && starts_with(help, "no:");
        VECTOR_PUSH(arena, &rows,
                    (OptionRow){2 * i, option->letter, option->name, arity, option->value_name,
                                shows_negated ? NULL : help});

        const char *negated = negated_name(option, arena);
        if (negated)
            VECTOR_PUSH(arena, &rows,
                        (OptionRow){2 * i + 1, 0, negated, TAKES_NOTHING, NULL,
                                    shows_negated ? help + strlen("no:") : NULL});
    }
    return rows;
}

void options_add_help(Text *out, Arena *arena)
{
    OptionRows rows = command_line_rows(arena);
    command_line_add_help(out, rows.items, rows.count);
}

Invocation options_read_command_line(int argc, char *const argv[], Diagnostics *diagnostics,
                                     Arena *arena)
{
    OptionRows rows = command_line_rows(arena);
    CommandLine line = command_line_read(argc, argv, rows.items, rows.count, diagnostics, arena);
    Invocation invocation = {TASK_GENERATE, options_default(), line.operands};
    invocation.options.posix_compat = getenv("POSIXLY_CORRECT") != NULL;
    invocation.options.cxx = ends_with(diagnostics->program, "+");

    VECTOR_FOR_EACH (const GivenOption, given, &line.options)
        if (option_table[given->row->id / 2].kind == TASK)
            invocation.task = (Task)option_table[given->row->id / 2].target;
    invocation.options.lint = invocation.task == TASK_SERVE;

    VECTOR_FOR_EACH (const GivenOption, given, &line.options) {
        const Option *option = &option_table[given->row->id / 2];
        if (option->kind == FORMAT)
            invocation.wants_sarif = asks_for_sarif(given->value, diagnostics);
        if (option->kind == QUESTION)
            ask(&invocation.questions, option, given->value);
        bool is_negated = given->row->id % 2 == 1;
        apply(&invocation.options, (Use){option, is_negated, given->value ? given->value : "",
                                         given->spelling, NO_SPAN, diagnostics, arena});
    }
    return invocation;
}

static void report_unknown(const char *name, Span span, Diagnostics *diagnostics, Arena *arena)
{
    Suggestion suggestion = suggestion_for(name);
    const OptionWords words = options_words(arena);
    VECTOR_FOR_EACH (const OptionWord, word, &words)
        suggestion_consider(&suggestion, word->name);
    report_error(diagnostics, span, "unrecognized %%option '%s'%s", name,
                 did_you_mean(&suggestion, arena));
    offer_suggestion(diagnostics, &suggestion);
}

void options_declare(Options *options, Span name, const char *value, Diagnostics *diagnostics,
                     Arena *arena)
{
    const char *written = span_string(name, arena);
    const char *spelling = arena_format(arena, "%%option %s", written);
    Use use = {
        find_declarable(written), false, value ? value : "", spelling, name, diagnostics, arena};
    for (const char *rest = written; !use.option && strncasecmp(rest, "no", 2) == 0; rest += 2) {
        use.is_negated = !use.is_negated;
        use.option = find_declarable(rest + 2);
    }

    if (!value && strcasecmp(written, "no") == 0)
        report_warning(diagnostics, name,
                       "a 'no' by itself turns nothing off; join it to its option, as in noyywrap");
    else if (!use.option || (use.is_negated && use.option->value_name))
        report_unknown(written, name, diagnostics, arena);
    else if (value && !use.option->value_name)
        report_error(diagnostics, name, "%s takes no value", spelling);
    else if (!value && use.option->value_name && use.option->kind != REFUSED)
        report_error(diagnostics, name, "%s needs a value, as in %s=\"%s\"", spelling, written,
                     use.option->value_name);
    else
        apply(options, use);
}
