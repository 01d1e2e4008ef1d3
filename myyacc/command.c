#include "myyacc/command.h"

#include "common/program.h"
#include "common/sarif.h"
#include "common/suggest.h"
#include "myyacc/option_table.h"
#include "myyacc/spec/target.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Command command;
    Warnings *warnings;
    Diagnostics *diagnostics;
    Arena *arena;
} Reading;

/* A word in the value of an option. A list of them ends with a NULL name. */
typedef struct {
    const char *name;
    int meaning;
} Keyword;

enum { NO_KEYWORD = -1 };

enum { COLOR_NEVER, COLOR_ALWAYS, COLOR_AUTO };
static const Keyword colors[] = {{"always", COLOR_ALWAYS},
                                 {"yes", COLOR_ALWAYS},
                                 {"never", COLOR_NEVER},
                                 {"no", COLOR_NEVER},
                                 {"auto", COLOR_AUTO},
                                 {"tty", COLOR_AUTO},
                                 {NULL}};

static const Keyword report_parts[] = {{"states", REPORT_STATES},
                                       {"itemsets", REPORT_ITEMSETS},
                                       {"lookaheads", REPORT_LOOKAHEADS},
                                       {"look-ahead", REPORT_LOOKAHEADS},
                                       {"solved", REPORT_SOLVED},
                                       {"counterexamples", REPORT_COUNTEREXAMPLES},
                                       {"cex", REPORT_COUNTEREXAMPLES},
                                       {"all", REPORT_COUNTEREXAMPLES * 2 - 1},
                                       {"none", 0},
                                       {NULL}};

enum { FEATURE_CARET = 1, FEATURE_FIXIT = 2, FEATURE_SYNTAX_ONLY = 4, ALL_FEATURES = 7 };
static const Keyword features[] = {{"caret", FEATURE_CARET},
                                   {"diagnostics-show-caret", FEATURE_CARET},
                                   {"fixit", FEATURE_FIXIT},
                                   {"diagnostics-parseable-fixits", FEATURE_FIXIT},
                                   {"syntax-only", FEATURE_SYNTAX_ONLY},
                                   {"all", ALL_FEATURES},
                                   {"none", 0},
                                   {NULL}};

/* A word may be shortened while its meaning is clear. Reports one that is not a keyword. */
static int find_keyword(Reading *reading, GivenOption option, const Keyword *keywords,
                        const char *word)
{
    int meaning = NO_KEYWORD;
    bool is_clear = true;
    Suggestion suggestion = suggestion_for(word);
    Text choices = text_create(reading->arena);
    for (const Keyword *keyword = keywords; keyword->name; keyword++) {
        if (strcmp(keyword->name, word) == 0)
            return keyword->meaning;
        if (starts_with(keyword->name, word)) {
            is_clear &= meaning == NO_KEYWORD || meaning == keyword->meaning;
            meaning = keyword->meaning;
        }
        suggestion_consider(&suggestion, keyword->name);
        if (keyword == keywords || keyword->meaning != keyword[-1].meaning)
            text_format(&choices, "%s%s", keyword == keywords ? "; it takes " : ", ",
                        keyword->name);
    }
    if (meaning != NO_KEYWORD && is_clear)
        return meaning;
    report_error(reading->diagnostics, NO_SPAN, "%s does not take '%s'%s", option.spelling, word,
                 suggestion.best ? did_you_mean(&suggestion, reading->arena) : choices.bytes);
    return NO_KEYWORD;
}

static StringVector split_at_commas(const char *list, Arena *arena)
{
    StringVector words = {0};
    while (*list) {
        size_t length = strcspn(list, ",");
        if (length > 0)
            VECTOR_PUSH(arena, &words, arena_string(arena, list, length));
        list += length + (list[length] == ',');
    }
    return words;
}

static void choose_report_part(Reading *reading, GivenOption option, const char *word)
{
    bool is_negated = starts_with(word, "no-");
    int parts = find_keyword(reading, option, report_parts, is_negated ? word + 3 : word);
    unsigned *report = &reading->command.options.report;
    if (parts == NO_KEYWORD)
        return;
    if (is_negated)
        *report &= ~(unsigned)parts;
    else
        *report = parts == 0 ? 0 : *report | (unsigned)parts | REPORT_STATES;
}

static void choose_feature(Reading *reading, GivenOption option, const char *word)
{
    bool is_negated = starts_with(word, "no-");
    int named = find_keyword(reading, option, features, is_negated ? word + 3 : word);
    if (named == NO_KEYWORD)
        return;
    const bool is_on = (named != 0) != is_negated;
    if (named == 0)
        named = ALL_FEATURES;
    if (named & FEATURE_CARET)
        reading->diagnostics->hide_source_lines = !is_on;
    if (named & FEATURE_FIXIT)
        reading->diagnostics->shows_fixits = is_on;
    if ((named & FEATURE_SYNTAX_ONLY) && reading->command.task <= TASK_CHECK_ONLY)
        reading->command.task = is_on ? TASK_CHECK_ONLY : TASK_GENERATE;
}

static void choose_warning(Reading *reading, GivenOption option, const char *word)
{
    (void)option;
    set_warning_flag(reading->warnings, word, reading->arena);
}

static void for_each_word(Reading *reading, GivenOption option, const char *otherwise,
                          void (*choose)(Reading *, GivenOption, const char *))
{
    StringVector words = split_at_commas(option.value ? option.value : otherwise, reading->arena);
    for (int i = 0; i < words.count; i++)
        choose(reading, option, words.items[i]);
}

static void choose_color(Reading *reading, GivenOption option)
{
    int when = option.value ? find_keyword(reading, option, colors, option.value) : COLOR_ALWAYS;
    reading->diagnostics->color =
        when == COLOR_ALWAYS || (when == COLOR_AUTO && stream_wants_color(stderr));
}

static void set_variable(Reading *reading, Variable variable, const char *value)
{
    VECTOR_PUSH(reading->arena, &reading->command.options.definitions,
                (Definition){variable_name(variable), value, FORM_KEYWORD, FROM_DIRECTIVE});
}

/* NAME, NAME=keyword, NAME="string" or NAME={code}. */
static void add_definition(Reading *reading, const char *text, Origin origin)
{
    size_t name_length = strcspn(text, "=");
    const char *value = text + name_length + (text[name_length] == '=');
    Definition definition = {arena_string(reading->arena, text, name_length), value, FORM_KEYWORD,
                             origin};
    if (strlen(value) >= 2 && value[0] == '"' && ends_with(value, "\""))
        definition.form = FORM_STRING;
    else if (value[0] == '{' && ends_with(value, "}"))
        definition.form = FORM_CODE;
    if (definition.form != FORM_KEYWORD)
        definition.value = arena_string(reading->arena, value + 1, strlen(value) - 2);
    VECTOR_PUSH(reading->arena, &reading->command.options.definitions, definition);
}

static void set_limit(Reading *reading, GivenOption option, int *limit, long most)
{
    long number = 0;
    if (option_number(option, 1, most, &number, reading->diagnostics))
        *limit = (int)number;
}

static void focus_graph(Reading *reading, GivenOption option)
{
    Options *options = &reading->command.options;
    bool is_state = option.row->id == OPTION_GRAPH_STATE;
    long number = 0;
    if (options->graph_focus.kind != FOCUS_ALL)
        report_error(reading->diagnostics, NO_SPAN, "%s: a graph has only one centre",
                     option.spelling);
    option_number(option, is_state ? 0 : 1, INT_MAX, &number, reading->diagnostics);
    options->graph_focus.kind = is_state ? FOCUS_STATE : FOCUS_CONFLICT;
    options->graph_focus.number = (int)number;
    if (!options->graph_file)
        options->graph_file = "";
}

static void settle_graph_radius(GraphFocus *focus, Diagnostics *diagnostics)
{
    if (focus->radius == 0)
        focus->radius = 1;
    else if (focus->kind == FOCUS_ALL)
        report_error(diagnostics, NO_SPAN,
                     "--graph-radius needs --graph-state or --graph-conflict");
}

static void add_transformations(Reading *reading, const char *list)
{
    const char **all = &reading->command.questions.transform;
    *all = *all ? arena_format(reading->arena, "%s,%s", *all, list) : list;
}

static void choose_fixes(Reading *reading, GivenOption option)
{
    Mending *mending = &reading->command.mending;
    if (mending->applies_fixes && (option.value || mending->cause > 0))
        report_error(reading->diagnostics, NO_SPAN,
                     "one %s=N at a time: a fix gives the causes other numbers", option.spelling);
    mending->applies_fixes = true;
    if (option.value)
        set_limit(reading, option, &mending->cause, INT_MAX);
}

static void refuse(Reading *reading, GivenOption option)
{
    report_error(reading->diagnostics, NO_SPAN, "%s is not supported: %s", option.spelling,
                 option.row->value_name);
}

static void act_as_yacc(Reading *reading)
{
    if (getenv("POSIXLY_CORRECT"))
        set_warning_flag(reading->warnings, "yacc", reading->arena);
    set_variable(reading, VAR_YACC, "true");
}

/* Nested shorthand is followed by recursion, which this depth keeps within a small stack. */
enum { HIGHEST_NESTING_LIMIT = 5000 };

static void apply_option(Reading *reading, GivenOption option)
{
    Options *options = &reading->command.options;
    Questions *questions = &reading->command.questions;
    Limits *limits = &options->limits;
    const char *value = option.value ? option.value : "";
    /* clang-format off */
    switch (option.row->id) {
    case OPTION_HELP:           reading->command.task = TASK_HELP; break;
    case OPTION_VERSION:        reading->command.task = TASK_VERSION; break;
    case OPTION_COMPAT_FOLDER:  reading->command.task = TASK_COMPAT_FOLDER; break;
    case OPTION_DATA_FOLDER:    reading->command.task = TASK_DATA_FOLDER; break;
    case OPTION_FEATURE:        for_each_word(reading, option, "caret", choose_feature); break;
    case OPTION_WARNINGS:       for_each_word(reading, option, "all", choose_warning); break;
    case OPTION_REPORT:         for_each_word(reading, option, "all", choose_report_part); break;
    case OPTION_LINT:           choose_warning(reading, option, "lint"); break;
    case OPTION_COLOR:          choose_color(reading, option); break;
    case OPTION_FORMAT:         reading->command.wants_sarif = asks_for_sarif(value, reading->diagnostics); break;
    case OPTION_SERVE:          reading->command.task = TASK_SERVE; break;
    case OPTION_DEFINE:         add_definition(reading, value, FROM_DEFINE); break;
    case OPTION_FORCE_DEFINE:   add_definition(reading, value, FROM_FORCE); break;
    case OPTION_SHARED_RUNTIME: options->shared_runtime = true; break;
    case OPTION_FIXED_OUTPUT:   set_variable(reading, VAR_OUTPUT, "y.tab.c"); break;
    case OPTION_REPORT_FILE:    options->report_file = value; break;
    case OPTION_GRAPH:          options->graph_file = value; break;
    case OPTION_GRAPH_STATE:
    case OPTION_GRAPH_CONFLICT: focus_graph(reading, option); break;
    case OPTION_GRAPH_RADIUS:   set_limit(reading, option, &options->graph_focus.radius, INT_MAX); break;
    case OPTION_HTML:           options->html_file = value; break;
    case OPTION_PREFIX_MAP:     prefix_map_add(&options->prefix_map, value, NO_SPAN, reading->diagnostics, reading->arena); break;
    case OPTION_APPLY_FIXES:    choose_fixes(reading, option); break;
    case OPTION_UPDATE:         reading->command.mending.updates_spellings = true; break;
    case OPTION_DIFF:           reading->command.mending.prints_patch = true; break;
    case OPTION_ANALYZE:        questions->analyze = true; break;
    case OPTION_LOOKAHEAD:      set_limit(reading, option, &questions->lookahead, MAX_LOOKAHEAD); break;
    case OPTION_ITEMS:          questions->items = true; break;
    case OPTION_DESCENT:        questions->descent = true; break;
    case OPTION_TABLE:          questions->table = option.value; break;
    case OPTION_TRANSFORM:      add_transformations(reading, option.value); break;
    case OPTION_INTERPRET:      questions->interpret = true; break;
    case OPTION_STEPS:          questions->interpret = questions->steps = true; questions->method = option.value; break;
    case OPTION_ALL_PARSES:     questions->interpret = questions->all_parses = true; break;
    case OPTION_MAX_STATES:     set_limit(reading, option, &limits->states, INT_MAX); break;
    case OPTION_MAX_EXPANSIONS: set_limit(reading, option, &limits->expansions, INT_MAX / 2); break;
    case OPTION_MAX_NESTING:    set_limit(reading, option, &limits->nesting, HIGHEST_NESTING_LIMIT); break;
    case OPTION_MAX_TOKEN_CODE: set_limit(reading, option, &limits->token_code, INT_MAX / 2); break;
    case OPTION_MAX_REPORT_SIZE: set_limit(reading, option, &limits->report_size, INT_MAX); break;
    case OPTION_MAX_NODES:      set_limit(reading, option, &limits->nodes, INT_MAX / 16); break;
    case OPTION_SEARCH_STEPS:   set_limit(reading, option, &limits->search_steps, INT_MAX); break;
    case OPTION_SEPARATE_TABLES: options->byacc.separates_tables = true; break;
    case OPTION_EXTERNS:        options->byacc.writes_externs = true; break;
    case OPTION_NO_STRING_MACROS: options->byacc.no_macros_for_strings = true; break;
    case OPTION_ALWAYS_SO:      break;
    case OPTION_REFUSED:        refuse(reading, option); break;
    /* clang-format on */
    case OPTION_BYACC:
        if (!options->byacc.is_on)
            report_error(reading->diagnostics, NO_SPAN,
                         "--byacc cannot be shortened, since it changes what other options mean");
        break;
    case OPTION_TRACE:
        if (strcmp(value, "none") != 0)
            refuse(reading, option);
        break;
    case OPTION_HEADER:
        set_variable(reading, VAR_HEADER, "true");
        if (*value)
            set_variable(reading, VAR_HEADER_FILE, value);
        break;
    case VAR_YACC:
        act_as_yacc(reading);
        break;
    default:
        set_variable(reading, (Variable)option.row->id, option.value ? option.value : "true");
    }
}

static bool is_named(const char *program, const char *name)
{
    return strcmp(program, name) == 0;
}

static bool names_a_file(const GivenOption *option)
{
    static const int file_options[] = {VAR_OUTPUT,           VAR_FILE_PREFIX, OPTION_HEADER,
                                       VAR_VERBOSE,          OPTION_REPORT,   OPTION_REPORT_FILE,
                                       OPTION_GRAPH,         OPTION_HTML,     OPTION_GRAPH_STATE,
                                       OPTION_GRAPH_CONFLICT};
    for (int i = 0; i < COUNT_OF(file_options); i++)
        if (option->row->id == file_options[i])
            return true;
    return false;
}

static void check_files_of_questions(const Command *command, const CommandLine *line,
                                     Diagnostics *diagnostics)
{
    const Questions *questions = &command->questions;
    VECTOR_FOR_EACH (const GivenOption, option, &line->options)
        if (names_a_file(option))
            report_error(diagnostics, NO_SPAN,
                         "%s does not go with a question, whose answer is on standard output",
                         option->spelling);
    if (command->wants_sarif)
        report_error(diagnostics, NO_SPAN,
                     "--diagnostics-format=sarif does not go with a question");
    if (questions->interpret && strcmp(command->grammar_path, "-") == 0)
        report_error(
            diagnostics, NO_SPAN,
            "--interpret reads sentences on standard input, so the grammar must be a file");
}

/* Options that name outputs are let be, so that a build's own command can be given one more. */
static void check_mending(const Command *command, Diagnostics *diagnostics)
{
    const Mending *mending = &command->mending;
    if (!has_mending(mending)) {
        if (mending->prints_patch)
            report_error(diagnostics, NO_SPAN, "--diff goes with --apply-fixes or --update");
    } else if (has_questions(&command->questions)) {
        report_error(diagnostics, NO_SPAN, "a question does not go with a change to the grammar");
    } else if (command->wants_sarif) {
        report_error(diagnostics, NO_SPAN,
                     "--diagnostics-format=sarif does not go with a change to the grammar");
    } else if (strcmp(command->grammar_path, "-") == 0) {
        report_error(diagnostics, NO_SPAN, "standard input cannot be changed; name a file");
    }
}

static bool asks_for_byacc(const char *program, int argc, char *const argv[])
{
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++)
        if (strcmp(argv[i], "--byacc") == 0)
            return true;
    return is_named(program, "byacc");
}

static CommandLine read_line(Reading *reading, int argc, char *const argv[])
{
    VECTOR(OptionRow) all = {0};
    for (int i = 0; reading->command.options.byacc.is_on && i < byacc_options.count; i++)
        VECTOR_PUSH(reading->arena, &all, byacc_options.rows[i]);
    for (int i = 0; i < general_options.count; i++)
        VECTOR_PUSH(reading->arena, &all, general_options.rows[i]);
    return command_line_read(argc, argv, all.items, all.count, reading->diagnostics,
                             reading->arena);
}

/* A server takes the options that bear on messages, and lints unless it is told not to. */
static void prepare_to_serve(const Command *command, const CommandLine *line, Warnings *warnings)
{
    enable_warning_unless_silenced(warnings, WARN_LINT);
    if (line->operands.count > 0 || has_questions(&command->questions) || command->wants_sarif)
        report_error(warnings->diagnostics, NO_SPAN,
                     "--lsp takes no file, question or format: the editor sends the text, and gets "
                     "the answers");
    if (has_mending(&command->mending) || command->mending.prints_patch)
        report_error(warnings->diagnostics, NO_SPAN,
                     "--lsp changes no file; it offers each fix to the editor");
    VECTOR_FOR_EACH (const GivenOption, option, &line->options)
        if (names_a_file(option))
            report_error(warnings->diagnostics, NO_SPAN,
                         "%s does not go with --lsp, which writes no file", option->spelling);
}

/* In `--steps ll1 g.y`, the value is taken for a file. */
static const char *advice_on_values(const CommandLine *line, Arena *arena)
{
    VECTOR_FOR_EACH (const GivenOption, option, &line->options)
        if (option->row->arity == TAKES_OPTIONAL_VALUE && !option->value &&
            starts_with(option->spelling, "--"))
            return arena_format(arena, "; a value is written as in %s=%s", option->spelling,
                                option->row->value_name);
    return "";
}

Command read_command(int argc, char *const argv[], Warnings *warnings, Arena *arena)
{
    Diagnostics *diagnostics = warnings->diagnostics;
    Reading reading = {{.options = default_options()}, warnings, diagnostics, arena};
    Command *command = &reading.command;
    command->options.called_as_bison = is_named(diagnostics->program, "bison");
    command->options.byacc.is_on = asks_for_byacc(diagnostics->program, argc, argv);
    if (command->options.byacc.is_on)
        set_warning_flag(warnings, "no-deprecated", arena);
    else if (is_named(diagnostics->program, "yacc") && getenv("POSIXLY_CORRECT"))
        act_as_yacc(&reading);

    CommandLine line = read_line(&reading, argc, argv);
    VECTOR_FOR_EACH (const GivenOption, option, &line.options)
        apply_option(&reading, *option);
    if (command->task == TASK_SERVE)
        prepare_to_serve(command, &line, warnings);
    if (command->task >= TASK_SERVE || has_errors(diagnostics))
        return *command;

    settle_graph_radius(&command->options.graph_focus, diagnostics);
    if (line.operands.count == 1)
        command->grammar_path = line.operands.items[0];
    else if (line.operands.count == 0)
        report_error(diagnostics, NO_SPAN, "no grammar file is named; try '%s --help'",
                     diagnostics->program);
    else
        report_error(diagnostics, NO_SPAN, "one grammar file at a time: '%s' follows '%s'%s",
                     line.operands.items[1], line.operands.items[0],
                     advice_on_values(&line, arena));
    if (command->grammar_path)
        check_mending(command, diagnostics);
    if (command->grammar_path && has_questions(&command->questions)) {
        check_questions(&command->questions, diagnostics, arena);
        check_files_of_questions(command, &line, diagnostics);
    }
    return *command;
}

void add_help(Text *out, const char *program)
{
    text_format(
        out,
        "Usage: %s [OPTION]... FILE\n"
        "Writes a parser in C or C++ for the grammar in FILE, or with - on standard input.\n",
        program);
    command_line_add_help(out, general_options.rows, general_options.count);
    if (is_named(program, "byacc"))
        command_line_add_help(out, byacc_options.rows, byacc_options.count);
}

/* Build tools read the first line, and some want it letter for letter. */
void add_version(Text *out, const char *program)
{
    if (is_named(program, "bison") || is_named(program, "yacc"))
        text_add(out, "bison (GNU Bison) " BISON_VERSION "\n"
                      "This is myyacc, a compatible tool, and not GNU Bison.\n");
    else if (is_named(program, "byacc"))
        text_add(out, "byacc - 2.0 20221106\n"
                      "This is myyacc, a compatible tool, and not Berkeley Yacc.\n");
    else
        text_add(out, "myyacc " PROJECT_VERSION "\n"
                      "Compatible with GNU Bison " BISON_VERSION " for parsers in C and C++.\n");
}
