/* What is said on the terminal about a parse table. */
#include "myyacc/fix/fixes.h"
#include "myyacc/lr/diagnose.h"
#include "myyacc/report/explanation.h"
#include "myyacc/report/report.h"

static void show_explanations(const ParseTable *table, const Explanations *explanations,
                              const Diagnostics *diagnostics, Arena *arena)
{
    if (!diagnostics->stream)
        return;
    Text text = text_create(arena);
    Medium medium = diagnostics->color ? MEDIUM_COLOR_TERMINAL : MEDIUM_PLAIN;
    Printer printer = printer_create(&text, table->grammar, medium, arena);
    print(&printer, "\n");
    print_explanations(&printer, table, explanations);
    fwrite(text.bytes, 1, text.length - 1, diagnostics->stream);
}

static void point_at_explanations(const Grammar *grammar, bool are_in_report,
                                  Diagnostics *diagnostics)
{
    if (are_in_report)
        report_note(diagnostics, grammar_file(grammar), "%s explains each conflict",
                    grammar->settings->files.report);
    else
        report_note(diagnostics, grammar_file(grammar),
                    "rerun with -v for a report that explains each conflict, or with "
                    "-Wcounterexamples to see it here");
}

const Explanations *review_parse_table(const Source *source, const Options *options,
                                       const ParseTable *table, Warnings *warnings, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    const Settings *settings = grammar->settings;
    bool for_terminal = warning_enabled(warnings, WARN_COUNTEREXAMPLES);
    bool for_report = settings->files.report && (settings->report & REPORT_COUNTEREXAMPLES);

    if (diagnose_conflicts(table, warnings, arena) && !for_terminal)
        point_at_explanations(grammar, for_report, warnings->diagnostics);
    const Explanations *explanations = NULL;
    if (for_terminal || for_report || settings->files.html)
        explanations = explain_with_fixes(source, options, table, arena);
    if (for_terminal && explanations->count > 0 &&
        warn(warnings, WARN_COUNTEREXAMPLES, grammar_file(grammar), "the conflicts have %d cause%s",
             explanations->count, explanations->count == 1 ? "" : "s"))
        show_explanations(table, explanations, warnings->diagnostics, arena);
    diagnose_useless_in_parser(table, warnings, arena);
    return explanations;
}
