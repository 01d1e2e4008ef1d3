/* mylex, the scanner generator:  text → specification → automata → C. */
#include "common/output.h"
#include "common/partner.h"
#include "common/program.h"
#include "common/sarif.h"
#include "lsp/server.h"
#include "mylex/automata/automata.h"
#include "mylex/editor/editor.h"
#include "mylex/emit/emit.h"
#include "mylex/report/report.h"
#include "mylex/spec/option_reader.h"
#include "mylex/spec/read.h"
#include "mylex/workbench/workbench.h"

#include <stdlib.h>
#include <string.h>

/* With no file named, standard input. */
static Sources read_files(const StringVector *paths, Outputs *outputs, Diagnostics *diagnostics,
                          Arena *arena)
{
    Sources files = {0};
    for (int i = 0; i == 0 || i < paths->count; i++) {
        const char *path = paths->count > 0 ? paths->items[i] : "-";
        const char *problem;
        const Source *file = source_read(path, arena, &problem);
        if (file)
            VECTOR_PUSH(arena, &files, file);
        else
            report_error(diagnostics, NO_SPAN, "%s", problem);
        outputs_protect(outputs, path);
    }
    return files;
}

static void add_scanner(Outputs *outputs, const Spec *spec, const Automata *automata, Arena *arena)
{
    const Options *options = &spec->options;
    Text scanner = emit_scanner(spec, automata, arena);
    outputs_add(outputs, options->to_stdout ? NULL : options->outfile, &scanner);
    if (options->header_file) {
        Text header = emit_header(spec, arena);
        outputs_add(outputs, options->header_file, &header);
    }
}

static void add_reports(Outputs *outputs, const Spec *spec, const Automata *automata,
                        Diagnostics *diagnostics, Arena *arena)
{
    const Options *options = &spec->options;
    if (options->backup) {
        Text backing_up = text_create(arena);
        report_backing_up(&backing_up, spec, &automata->dfa);
        outputs_add(outputs, options->backup_file, &backing_up);
    }
    Text remarks = text_create(arena);
    if (options->trace)
        report_dfa(&remarks, spec, &automata->dfa);
    if (options->perf_report)
        report_performance(&remarks, spec, automata);
    if (options->verbose)
        report_statistics(&remarks, spec, automata);
    if (diagnostics->stream)
        fputs(remarks.bytes, diagnostics->stream);
    else if (remarks.length > 0)
        VECTOR_PUSH(diagnostics->keeping, &diagnostics->messages,
                    (Message){SEVERITY_NOTE, .text = remarks.bytes});
}

static void generate(const Invocation *invocation, Outputs *outputs, Diagnostics *diagnostics,
                     Arena *arena)
{
    Sources files = read_files(&invocation->files, outputs, diagnostics, arena);
    if (has_errors(diagnostics))
        return;
    Spec spec = spec_read(files, invocation->options, diagnostics, arena);
    if (has_errors(diagnostics))
        return;
    if (spec.options.header_is_implied)
        check_implied_header(spec.options.header_file, spec.options.parser_span,
                             "header-file=\"FILE\"", diagnostics);
    Automata automata = automata_build(&spec, diagnostics, arena);
    if (has_errors(diagnostics))
        return;
    add_scanner(outputs, &spec, &automata, arena);
    add_reports(outputs, &spec, &automata, diagnostics, arena);
}

static void ask_workbench(const Invocation *invocation, Outputs *outputs, Diagnostics *diagnostics,
                          Arena *arena)
{
    if (invocation->wants_sarif)
        report_error(diagnostics, NO_SPAN,
                     "--diagnostics-format=sarif does not go with a question");
    if (invocation->wants_sarif || !check_questions(invocation, diagnostics))
        return;
    StringVector paths = files_of_questions(invocation, arena);
    Sources files = {0};
    if (!invocation->questions.regex)
        files = read_files(&paths, outputs, diagnostics, arena);
    if (!has_errors(diagnostics))
        answer_questions(invocation, files, diagnostics, arena);
}

static void serve(const Invocation *invocation, Diagnostics *diagnostics)
{
    const Options *options = &invocation->options;
    const Language language = scanner_language(options);
    if (invocation->files.count > 0 || has_questions(&invocation->questions) ||
        invocation->wants_sarif)
        report_error(diagnostics, NO_SPAN,
                     "--lsp takes no file, question or format: the editor sends the text, and gets "
                     "the answers");
    else if (options->outfile || options->header_file || options->backup || options->backup_file)
        report_error(diagnostics, NO_SPAN, "--lsp writes no file");
    else
        serve_editor(&language, diagnostics);
}

/* Build systems look for the version of flex, as the second word or as the last. */
static void add_version(Text *out, const char *name)
{
    if (strcmp(name, "flex") == 0 || strcmp(name, "flex++") == 0 || strcmp(name, "lex") == 0)
        text_format(out, "%s 2.6.4\n", name);
    else
        text_format(out, "mylex %s\nCompatible with flex 2.6.4.\n", PROJECT_VERSION);
}

static void run(const Invocation *invocation, const char *argv0, Diagnostics *diagnostics,
                Arena *arena)
{
    Outputs outputs = outputs_create(arena);
    Text answer = text_create(arena);
    switch (invocation->task) {
    case TASK_GENERATE:
        if (has_questions(&invocation->questions))
            ask_workbench(invocation, &outputs, diagnostics, arena);
        else
            generate(invocation, &outputs, diagnostics, arena);
        break;
    case TASK_SERVE:
        serve(invocation, diagnostics);
        break;
    case TASK_HELP:
        text_format(&answer,
                    "Usage: %s [OPTION]... [FILE]...\n"
                    "Generates a scanner in C from a lex or flex specification.\n"
                    "A long option is also an %%option, and `no` before a switch turns it off.\n",
                    diagnostics->program);
        options_add_help(&answer, arena);
        break;
    case TASK_VERSION:
        add_version(&answer, diagnostics->program);
        break;
    case TASK_PRINT_COMPAT_DIR: {
        const char *folder = program_compat_folder(argv0, diagnostics, arena);
        text_format(&answer, "%s\n", folder ? folder : "");
        break;
    }
    }
    if (answer.length > 0)
        outputs_add(&outputs, NULL, &answer);
    if (!has_errors(diagnostics))
        outputs_write(&outputs, diagnostics);
}

int main(int argc, char *argv[])
{
    Arena *arena = arena_create();
    Diagnostics diagnostics = diagnostics_create(program_name(argc, argv), stderr);
    hold_messages(&diagnostics);
    const Invocation invocation = options_read_command_line(argc, argv, &diagnostics, arena);
    if (invocation.wants_sarif)
        keep_held_messages(&diagnostics);
    release_messages(&diagnostics);

    if (!has_errors(&diagnostics))
        run(&invocation, argv[0], &diagnostics, arena);
    if (invocation.wants_sarif)
        sarif_finish("mylex", &diagnostics);
    arena_destroy(arena);
    return has_errors(&diagnostics) ? EXIT_FAILURE : EXIT_SUCCESS;
}
