/* The report, the graph and the page, as the settings ask for them. */
#include "myyacc/lr/diagnose.h"
#include "myyacc/report/printer.h"
#include "myyacc/report/report.h"

static void add_file(Outputs *outputs, const char *path, Text text, const Grammar *grammar,
                     Diagnostics *diagnostics)
{
    if (fits_in_report(&text, grammar)) {
        outputs_add(outputs, path, &text);
        return;
    }
    report_error(diagnostics, grammar_file(grammar), "%s would be larger than %d MB", path,
                 grammar->settings->limits.report_size);
    report_note(diagnostics, NO_SPAN,
                "--max-report-size=N raises the limit; -Wcounterexamples explains the conflicts "
                "without listing the states");
}

void add_reports(Outputs *outputs, const ParseTable *table, const Explanations *explanations,
                 GraphFocus focus, Diagnostics *diagnostics, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    const FileNames *files = &grammar->settings->files;
    if (files->report)
        add_file(outputs, files->report, text_report(table, explanations, arena), grammar,
                 diagnostics);
    Neighbourhood part;
    if (files->graph && find_neighbourhood(&part, focus, table, explanations, diagnostics, arena))
        add_file(outputs, files->graph, graph_report(table, part, arena), grammar, diagnostics);
    if (files->html)
        add_file(outputs, files->html, html_report(table, explanations, arena), grammar,
                 diagnostics);
}
