#include "mylex/workbench/workbench.h"

#include "mylex/workbench/graph.h"
#include "mylex/workbench/interpret.h"
#include "mylex/workbench/stage_tables.h"

#include <string.h>

bool check_questions(const Invocation *invocation, Diagnostics *diagnostics)
{
    const Questions *questions = &invocation->questions;
    const Options *options = &invocation->options;
    bool reads_input = !questions->regex && invocation->files.count == 0;
    for (int i = 0; i < invocation->files.count; i++)
        reads_input |= strcmp(invocation->files.items[i], "-") == 0;

    const char *problem = NULL;
    if (questions->regex && invocation->files.count > 0)
        problem = "--regex takes the place of a file; give one or the other";
    else if (questions->regex && (!*questions->regex || strpbrk(questions->regex, "\r\n")))
        problem = "--regex takes a pattern of one line; write \"\" for nothing, \\n for a newline";
    else if (questions->graph && questions->interpret)
        problem = "--graph prints a graph and nothing else, so it does not go with --interpret";
    else if (questions->interpret && reads_input)
        problem = "--interpret splits standard input, so the specification must be a file";
    else if (options->outfile || options->header_file || options->backup || options->backup_file ||
             options->verbose || options->perf_report || options->trace)
        problem = "--regex, --graph and --interpret answer on standard output, and write no "
                  "scanner, header or report";
    if (problem)
        report_error(diagnostics, NO_SPAN, "%s", problem);
    return !problem;
}

Sources pattern_as_file(const char *pattern, Arena *arena)
{
    Sources files = {0};
    VECTOR_PUSH(arena, &files, source_from_string("<regex>", "%%", arena));
    VECTOR_PUSH(arena, &files, source_from_string("<regex>", pattern, arena));
    return files;
}

/* In a specification, what follows a blank would be the action. */
static bool is_whole_pattern(const char *pattern, const Spec *spec, Diagnostics *diagnostics)
{
    const Rule *rule = &spec->rules.items[0];
    if (spec->rules.count != 2) {
        report_error(diagnostics, NO_SPAN,
                     "in a specification, '%s' would not be a pattern; put it in parentheses, and "
                     "any blank in quotes",
                     pattern);
        return false;
    }
    Span rest = {rule->span.source, rule->span.end, rule->span.source->length - 1};
    if (span_length(rest) > 0)
        report_error(diagnostics, rest, "a blank ends a pattern; write \" \" to match one");
    return span_length(rest) == 0;
}

void answer_questions(const Questions *questions, const Spec *spec, Diagnostics *diagnostics,
                      Arena *arena)
{
    if (questions->regex && !is_whole_pattern(questions->regex, spec, diagnostics))
        return;
    Console console = console_create(diagnostics, arena);
    if (questions->regex && !questions->interpret) {
        Stages stages = stages_of_first_rule(spec, diagnostics, arena);
        if (has_errors(diagnostics))
            return;
        if (questions->graph)
            draw_stages(&console.out, &stages);
        else
            write_stage_tables(&console.out, &stages, arena);
    } else {
        Automata automata = automata_build(spec, diagnostics, arena);
        if (has_errors(diagnostics))
            return;
        if (questions->graph)
            draw_scanner(&console.out, spec, &automata.dfa);
        else
            interpret_input(&console, spec, &automata, arena);
    }
    console_flush(&console);
}
