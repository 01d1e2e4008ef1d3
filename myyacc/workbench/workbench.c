#include "myyacc/workbench/workbench.h"

#include "common/suggest.h"
#include "myyacc/workbench/analysis.h"
#include "myyacc/workbench/descent.h"
#include "myyacc/workbench/interpret.h"
#include "myyacc/workbench/lookahead/view.h"
#include "myyacc/workbench/precedence/view.h"
#include "myyacc/workbench/steps/stepper.h"
#include "myyacc/workbench/tables/table_view.h"
#include "myyacc/workbench/transform/transform.h"

#include <string.h>

static void check_method(const char *option, const char *name, bool needs_table,
                         Diagnostics *diagnostics, Arena *arena)
{
    StringVector known = {0};
    for (int i = 0; i < PARSING_METHOD_COUNT; i++)
        VECTOR_PUSH(arena, &known, parsing_methods[i].option);
    for (int i = 0; i < PRECEDENCE_METHOD_COUNT; i++)
        VECTOR_PUSH(arena, &known, precedence_methods[i].option);
    for (int i = 0; i < GENERAL_METHOD_COUNT && !needs_table; i++)
        VECTOR_PUSH(arena, &known, general_methods[i].option);

    Suggestion suggestion = suggestion_for(name);
    Text list = text_create(arena);
    for (int i = 0; i < known.count; i++) {
        if (strcmp(name, known.items[i]) == 0)
            return;
        suggestion_consider(&suggestion, known.items[i]);
        if (i > 0)
            text_add(&list, i + 1 < known.count ? ", " : " or ");
        text_add(&list, known.items[i]);
    }
    report_error(diagnostics, NO_SPAN, "%s takes %s, and not '%s'%s", option, list.bytes, name,
                 did_you_mean(&suggestion, arena));
}

void check_questions(const Questions *questions, Diagnostics *diagnostics, Arena *arena)
{
    if (questions->table)
        check_method("--table", questions->table, true, diagnostics, arena);
    if (questions->method)
        check_method("--steps", questions->method, false, diagnostics, arena);

    bool has_others = questions->analyze || questions->table || questions->interpret;
    const ParsingMethod *method = questions->table ? find_parsing_method(questions->table) : NULL;
    const char *problem = NULL;
    if (questions->transform && (has_others || questions->descent))
        problem = "--transform prints a grammar and nothing else; ask other questions of that";
    else if (questions->descent && has_others)
        problem = "--descent prints a parser and nothing else";
    else if (questions->lookahead && !questions->analyze)
        problem = "--lookahead goes with --analyze";
    else if (questions->items && !(method && method->is_lr))
        problem = "--items goes with --table=lr0, slr, lalr or lr1";
    else if (questions->method && questions->all_parses)
        problem = "--all-parses goes with plain --steps, and not with --steps=METHOD";
    if (problem)
        report_error(diagnostics, NO_SPAN, "%s", problem);
}

static void show_analysis(Console *console, const Grammar *grammar, int lookahead, Arena *arena)
{
    Text *out = &console->out;
    write_facts(out, grammar, arena);
    text_add_char(out, '\n');
    write_classes(out, grammar, console->diagnostics, arena);
    text_add_char(out, '\n');
    write_precedence_classes(out, grammar, arena);
    if (lookahead > 0) {
        text_add_char(out, '\n');
        show_lookahead(console, grammar, lookahead, arena);
    }
}

static void show_chosen_table(Console *console, const Grammar *grammar, const Questions *questions,
                              Arena *arena)
{
    const PrecedenceMethod *method = find_precedence_method(questions->table);
    if (!method) {
        show_table(console, grammar, find_parsing_method(questions->table), questions->items,
                   arena);
        return;
    }
    const PrecedenceTable *table = build_precedence_table(grammar, method, arena);
    if (table)
        write_precedence_table(&console->out, table, arena);
    else
        report_too_many_relations(grammar, console->diagnostics);
}

static bool ignores_fallbacks(const char *method)
{
    const ParsingMethod *found = method ? find_parsing_method(method) : NULL;
    return method && !(found && found->is_lr) && strcmp(method, "earley") != 0;
}

static void warn_of_fallbacks(const Questions *questions, Diagnostics *diagnostics)
{
    if (questions->descent || ignores_fallbacks(questions->table) ||
        ignores_fallbacks(questions->method))
        report_warning(diagnostics, NO_SPAN,
                       "%%fallback is for the LR methods and Earley's; here a keyword is only "
                       "itself");
}

void answer_questions(const Questions *questions, const Grammar *grammar, bool is_from_book,
                      Diagnostics *diagnostics, Arena *arena)
{
    Console console = console_create(diagnostics, arena);
    if (grammar->keywords.count > 0)
        warn_of_fallbacks(questions, diagnostics);
    if (questions->transform)
        write_transformed(&console.out, grammar, questions->transform, is_from_book, diagnostics,
                          arena);
    if (questions->descent)
        write_descent_parser(&console.out, grammar, is_from_book, diagnostics, arena);
    if (questions->analyze) {
        show_analysis(&console, grammar, questions->lookahead, arena);
        text_add(&console.out, questions->table || questions->interpret ? "\n" : "");
    }
    if (questions->table) {
        show_chosen_table(&console, grammar, questions, arena);
        text_add(&console.out, questions->interpret ? "\n" : "");
    }
    if (questions->interpret && console_flush(&console))
        interpret_sentences(&console, grammar, questions, arena);
    console_flush(&console);
}
