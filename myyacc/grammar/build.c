#include "myyacc/grammar/build.h"

#include "myyacc/grammar/augment.h"
#include "myyacc/grammar/mergers.h"
#include "myyacc/grammar/numbering.h"
#include "myyacc/resolve/declarations.h"
#include "myyacc/resolve/references.h"

const Grammar *build_grammar(const Spec *spec, const Settings *settings, Warnings *warnings,
                             Arena *arena)
{
    if (spec->alternatives.count == 0 && !has_faults(warnings))
        report_error(warnings->diagnostics, source_line_around(spec->source, spec->source->length),
                     "no rules in the input grammar");
    if (spec->is_cut_short || spec->alternatives.count == 0)
        return NULL;

    SymbolTable table = symbol_table_create(spec, settings, warnings, arena);
    declare_symbols(&table);
    const Action *initial_action = resolve_initial_action(&table);
    const PlainGrammar plain =
        expand_shorthand((WrittenGrammar){spec->alternatives, spec->templates, &table});
    if (has_faults(warnings))
        return NULL;

    const PlainGrammar augmented = augment_grammar(plain);
    const Usefulness useful = find_useful_parts(&augmented);
    Grammar *grammar = number_grammar(&augmented, &useful);
    grammar->initial_action = initial_action;
    if (settings->glr_runtime && !has_faults(warnings))
        check_mergers(grammar, warnings->diagnostics, arena);
    return has_faults(warnings) ? NULL : grammar;
}
