#include "myyacc/editor/editor.h"

#include "myyacc/check/check.h"
#include "myyacc/editor/complete.h"
#include "myyacc/editor/hover.h"
#include "myyacc/editor/names.h"
#include "myyacc/editor/salvage.h"
#include "myyacc/fix/fixes.h"
#include "myyacc/lint/lint.h"
#include "myyacc/lr/diagnose.h"
#include "myyacc/report/on_rules.h"

/* Fewer than the command line takes, since the search starts again at each edit. */
enum { SEARCH_STEPS = 100000 };

/* Each conflict is shown on its rules, so a warning with their number would say nothing more. */
static void check_expectations(const ParseTable *table, const Warnings *warnings, Arena *arena)
{
    Warnings without_counts = *warnings;
    set_warning_flag(&without_counts, "no-conflicts-sr", arena);
    set_warning_flag(&without_counts, "no-conflicts-rr", arena);
    MessageList *messages = &warnings->diagnostics->messages;
    const int first = messages->count;
    diagnose_conflicts(table, &without_counts, arena);
    for (int i = first; i < messages->count; i++)
        if (!span_has_text(messages->items[i].span))
            messages->items[i].span = table->grammar->settings->expected.span;
}

/* A fix cannot be checked against a text with errors. */
static bool check_salvaged(const Source *source, const Options *options, Effort effort,
                           Warnings *warnings, Arena *arena)
{
    const Reading *reading = read_for_editor(source, options, arena);
    const Grammar *grammar = reading->spec->is_cut_short ? NULL : salvaged_grammar(reading, arena);
    const ParseTable *table =
        grammar ? build_parse_table(grammar, lr_options(grammar), NULL, arena) : NULL;
    if (!table || !has_unexpected_conflicts(table, warnings))
        return false;
    const int steps = options->limits.search_steps;
    report_conflicts_on_rules(
        table, effort == CHECK_QUICKLY ? NULL : explain_conflicts(table, steps, arena), warnings,
        arena);
    return effort == CHECK_QUICKLY;
}

static bool check(const void *settings, const Source *source, Effort effort,
                  Diagnostics *diagnostics, Arena *arena)
{
    const EditorSettings *own = settings;
    Options *options = COPY_ARRAY(arena, Options, &own->options, 1);
    if (options->limits.search_steps == 0)
        options->limits.search_steps = SEARCH_STEPS;
    Warnings warnings = {diagnostics, own->warning_flags};
    const Spec *spec = read_spec(source, &options->limits, &warnings, arena);
    const Grammar *grammar = check_spec(spec, true, options, &warnings, arena).grammar;
    if (!grammar)
        return check_salvaged(source, options, effort, &warnings, arena);

    const ParseTable *table = build_parse_table(grammar, lr_options(grammar), diagnostics, arena);
    if (!table)
        return false;
    check_expectations(table, &warnings, arena);
    diagnose_useless_in_parser(table, &warnings, arena);
    lint_error_loops(table, &warnings, arena);
    if (!has_unexpected_conflicts(table, &warnings))
        return false;
    report_conflicts_on_rules(
        table, effort == CHECK_QUICKLY ? NULL : explain_with_fixes(source, options, table, arena),
        &warnings, arena);
    return effort == CHECK_QUICKLY;
}

static Index make_index(const void *settings, const Source *source, Arena *arena)
{
    const EditorSettings *own = settings;
    return index_grammar(read_for_editor(source, &own->options, arena), arena);
}

Language grammar_language(const EditorSettings *settings)
{
    return (Language){
        "myyacc",         "[\"%\",\"$\",\"@\",\"<\"]", settings,       check, make_index,
        hover_in_grammar, complete_in_grammar,         refuse_new_name};
}
