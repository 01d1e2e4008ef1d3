/* myyacc: text → spec → grammar → parse table → C, and the reports on the way. */
#include "common/partner.h"
#include "common/output.h"
#include "common/program.h"
#include "common/sarif.h"
#include "lsp/server.h"
#include "myyacc/check/check.h"
#include "myyacc/command.h"
#include "myyacc/editor/editor.h"
#include "myyacc/emit/parser.h"
#include "myyacc/emit/private_names.h"
#include "myyacc/fix/fixes.h"
#include "myyacc/lint/lint.h"
#include "myyacc/report/on_rules.h"
#include "myyacc/report/report.h"
#include "myyacc/workbench/notation/book.h"

#include <stdlib.h>

/* What bison returns when %require asks for a later version. automake's `missing` knows it. */
enum { EXIT_VERSION_MISMATCH = 63 };

/* NULL if it has errors. Sets `*failure` if one of them has an exit status of its own. */
static const Grammar *read_grammar(const Source *source, const Options *options, Warnings *warnings,
                                   int *failure, Arena *arena)
{
    const Spec *spec =
        is_in_book_notation(source) ? read_book_spec(source, warnings->diagnostics, arena)
        : options->byacc.is_on      ? read_byacc_spec(source, &options->limits, warnings, arena)
                                    : read_spec(source, &options->limits, warnings, arena);
    const Checked checked =
        check_spec(spec, !is_in_book_notation(source), options, warnings, arena);
    if (checked.target == TARGET_NEEDS_LATER_BISON)
        *failure = EXIT_VERSION_MISMATCH;
    return checked.grammar;
}

static void generate(const Command *command, const Source *source, const Grammar *grammar,
                     Warnings *warnings, Arena *arena)
{
    Diagnostics *diagnostics = warnings->diagnostics;
    const ParseTable *table = build_parse_table(grammar, lr_options(grammar), diagnostics, arena);
    if (!table)
        return;
    const Explanations *explanations =
        review_parse_table(source, &command->options, table, warnings, arena);
    if (command->wants_sarif && has_unexpected_conflicts(table, warnings))
        report_conflicts_on_rules(table,
                                  explanations
                                      ? explanations
                                      : explain_with_fixes(source, &command->options, table, arena),
                                  warnings, arena);
    lint_error_loops(table, warnings, arena);
    warn_of_private_names(grammar, warnings, arena);
    if (command->task == TASK_CHECK_ONLY)
        return;

    /* When conflicts fail the run, the report is what the user needs next. */
    Outputs outputs = outputs_create(arena);
    outputs_protect(&outputs, command->grammar_path);
    add_reports(&outputs, table, explanations, command->options.graph_focus, diagnostics, arena);
    const Settings *settings = table->grammar->settings;
    if (settings->files.header && settings->files.header_is_implied)
        check_implied_header(settings->files.header, settings->scanner_header.span,
                             "%header \"FILE\"", diagnostics);
    if (!has_errors(diagnostics))
        add_parser_files(&outputs, table, arena);
    outputs_write(&outputs, diagnostics);
}

static int process_grammar(const Command *command, Warnings *warnings, Arena *arena)
{
    const char *problem = NULL;
    const Source *source = source_read(command->grammar_path, arena, &problem);
    if (!source) {
        report_error(warnings->diagnostics, NO_SPAN, "%s", problem);
        return EXIT_FAILURE;
    }
    bool is_from_book = is_in_book_notation(source);
    if (is_from_book && !has_questions(&command->questions)) {
        report_error(warnings->diagnostics, whole_file(source),
                     "a grammar in the books' notation is for questions, such as --analyze and "
                     "--descent; a .y file has %%%% before its rules");
        return EXIT_FAILURE;
    }
    int failure = EXIT_FAILURE;
    hold_messages(warnings->diagnostics);
    const Grammar *grammar = read_grammar(source, &command->options, warnings, &failure, arena);
    release_messages(warnings->diagnostics);

    if (grammar && has_questions(&command->questions))
        answer_questions(&command->questions, grammar, is_from_book, warnings->diagnostics, arena);
    else if (grammar && has_mending(&command->mending))
        mend_file(&command->mending, command->grammar_path, &command->options, warnings, arena);
    else if (grammar)
        generate(command, source, grammar, warnings, arena);
    return has_errors(warnings->diagnostics) ? failure : EXIT_SUCCESS;
}

static int print_information(Task task, const char *argv0, Diagnostics *diagnostics, Arena *arena)
{
    Text text = text_create(arena);
    if (task == TASK_HELP) {
        add_help(&text, diagnostics->program);
    } else if (task == TASK_VERSION) {
        add_version(&text, diagnostics->program);
    } else {
        const char *folder = program_compat_folder(argv0, diagnostics, arena);
        if (!folder)
            return EXIT_FAILURE;
        /* myyacc reads no data and has no translations, but builds ask where they would be. */
        text_format(&text, "%s%s\n", folder, task == TASK_COMPAT_FOLDER ? "" : "/../../share");
    }
    Outputs outputs = outputs_create(arena);
    outputs_add(&outputs, NULL, &text);
    return outputs_write(&outputs, diagnostics) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int run(const Command *command, const char *argv0, Warnings *warnings, Arena *arena)
{
    if (command->grammar_path)
        return process_grammar(command, warnings, arena);
    if (command->task != TASK_SERVE)
        return print_information(command->task, argv0, warnings->diagnostics, arena);
    const EditorSettings settings = {command->options, warnings->flags};
    const Language language = grammar_language(&settings);
    serve_editor(&language, warnings->diagnostics);
    return has_errors(warnings->diagnostics) ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int argc, char *argv[])
{
    Arena *arena = arena_create();
    Diagnostics diagnostics = diagnostics_create(program_name(argc, argv), stderr);
    Warnings warnings = {&diagnostics, default_warning_flags()};

    hold_messages(&diagnostics);
    const Command command = read_command(argc, argv, &warnings, arena);
    if (command.wants_sarif)
        keep_held_messages(&diagnostics);
    release_messages(&diagnostics);

    const int status =
        has_errors(&diagnostics) ? EXIT_FAILURE : run(&command, argv[0], &warnings, arena);
    if (command.wants_sarif)
        sarif_finish("myyacc", &diagnostics);
    arena_destroy(arena);
    return status;
}
