#include "mylex/workbench/workbench.h"

#include "mylex/workbench/exercises.h"
#include "mylex/workbench/graph.h"
#include "mylex/workbench/interpret.h"
#include "mylex/workbench/lone_pattern.h"
#include "mylex/workbench/stage_tables.h"

#include <string.h>

static bool is_one_line(const char *pattern)
{
    return !pattern || (*pattern && !strpbrk(pattern, "\r\n"));
}

static const char *problem_with_exercise(const Questions *questions, int file_count)
{
    if (questions->automaton && (questions->regex || file_count > 0))
        return "--automaton takes the place of a pattern or a specification; give only one";
    if (!questions->automaton && !questions->regex)
        return questions->compare ? "--compare needs a --regex or an --automaton to compare with"
                                  : "--textbook goes with --regex";
    if (questions->interpret)
        return "--interpret does not go with --textbook, --automaton or --compare";
    if (questions->compare && questions->graph)
        return "--graph prints a graph and nothing else, so it does not go with --compare";
    return NULL;
}

bool check_questions(const Invocation *invocation, Diagnostics *diagnostics)
{
    const Questions *questions = &invocation->questions;
    const Options *options = &invocation->options;
    bool reads_input = !questions->regex && invocation->files.count == 0;
    for (int i = 0; i < invocation->files.count; i++)
        reads_input |= strcmp(invocation->files.items[i], "-") == 0;

    const char *problem = NULL;
    if (is_exercise(questions) && problem_with_exercise(questions, invocation->files.count))
        problem = problem_with_exercise(questions, invocation->files.count);
    else if (questions->regex && invocation->files.count > 0)
        problem = "--regex takes the place of a file; give one or the other";
    else if (!is_one_line(questions->regex))
        problem = "--regex takes a pattern of one line; write \"\" for nothing, \\n for a newline";
    else if (!is_one_line(questions->compare))
        problem = "--compare takes a pattern of one line, as --regex does";
    else if (questions->graph && questions->interpret)
        problem = "--graph prints a graph and nothing else, so it does not go with --interpret";
    else if (questions->interpret && reads_input)
        problem = "--interpret splits standard input, so the specification must be a file";
    else if (options->outfile || options->header_file || options->backup || options->backup_file ||
             options->verbose || options->perf_report || options->trace)
        problem = "questions such as --regex and --graph answer on standard output, and write no "
                  "scanner, header or report";
    if (problem)
        report_error(diagnostics, NO_SPAN, "%s", problem);
    return !problem;
}

StringVector files_of_questions(const Invocation *invocation, Arena *arena)
{
    StringVector paths = invocation->files;
    if (invocation->questions.automaton)
        VECTOR_PUSH(arena, &paths, invocation->questions.automaton);
    return paths;
}

static void show_pattern(Console *console, const Spec *spec, bool as_graph, Arena *arena)
{
    Stages stages = stages_of_first_rule(spec, console->diagnostics, arena);
    if (has_errors(console->diagnostics))
        return;
    if (as_graph)
        draw_stages(&console->out, &stages);
    else
        write_stage_tables(&console->out, &stages, arena);
}

static void show_scanner(Console *console, const Spec *spec, bool as_graph, Arena *arena)
{
    Automata automata = automata_build(spec, console->diagnostics, arena);
    if (has_errors(console->diagnostics))
        return;
    if (as_graph)
        draw_scanner(&console->out, spec, &automata.dfa);
    else
        interpret_input(console, spec, &automata, arena);
}

void answer_questions(const Invocation *invocation, Sources files, Diagnostics *diagnostics,
                      Arena *arena)
{
    const Questions *questions = &invocation->questions;
    Console console = console_create(diagnostics, arena);
    if (is_exercise(questions)) {
        answer_exercise(&console.out, questions, questions->automaton ? files.items[0] : NULL,
                        &invocation->options, diagnostics);
    } else {
        Spec spec = questions->regex ? read_lone_pattern(questions->regex, invocation->options,
                                                         diagnostics, arena)
                                     : spec_read(files, invocation->options, diagnostics, arena);
        if (has_errors(diagnostics))
            return;
        if (questions->regex && !questions->interpret)
            show_pattern(&console, &spec, questions->graph, arena);
        else
            show_scanner(&console, &spec, questions->graph, arena);
    }
    console_flush(&console);
}
