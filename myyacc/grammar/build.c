#include "myyacc/grammar/build.h"

#include "myyacc/grammar/lists.h"
#include "myyacc/grammar/mergers.h"
#include "myyacc/grammar/references.h"
#include "myyacc/grammar/splice.h"
#include "myyacc/spec/options.h"

static Draft start_draft(const Spec *spec, const Settings *settings, Warnings *warnings,
                         Arena *arena)
{
    Draft draft = {.spec = spec,
                   .settings = COPY_ARRAY(arena, Settings, settings, 1),
                   .warnings = warnings,
                   .diagnostics = warnings->diagnostics,
                   .arena = arena,
                   .names = interner_create(arena),
                   .tags = interner_create(arena),
                   .instance_keys = interner_create(arena),
                   .has_types =
                       settings->value_kind == VALUE_UNION_BLOCK || tags_are_types(settings)};
    predefine_symbols(&draft);
    return draft;
}

/* Several %initial-action blocks run one after another. */
static const Action *initial_action(Draft *draft)
{
    const Spec *spec = draft->spec;
    if (spec->initial_actions.count == 0)
        return NULL;
    if (spec->initial_actions.count == 1)
        return cut_symbol_code(draft, spec->initial_actions.items[0]);
    Splice splice = {draft};
    splice_text(&splice, "{");
    VECTOR_FOR_EACH (const Span, code, &spec->initial_actions)
        splice_action(&splice, cut_symbol_code(draft, *code));
    splice_text(&splice, " }");
    return splice_finish(&splice, spec->initial_actions.items[0]);
}

static void add_written_rules(Draft *draft)
{
    /* Who writes %empty once is taken to mean it everywhere. */
    VECTOR_FOR_EACH (const Alternative, alternative, &draft->spec->alternatives)
        if (alternative->empty.source)
            enable_warning_unless_silenced(draft->warnings, WARN_EMPTY_RULE);

    VECTOR_FOR_EACH (const Alternative, alternative, &draft->spec->alternatives)
        add_rule(draft, alternative, NULL);
    VECTOR_FOR_EACH (const Template, template, &draft->spec->templates)
        if (template->parameters.count == 0)
            VECTOR_FOR_EACH (const Alternative, alternative, &template->alternatives)
                add_rule(draft, alternative, NULL);
}

const Grammar *build_grammar(const Spec *spec, const Settings *settings, Warnings *warnings,
                             Arena *arena)
{
    if (spec->alternatives.count == 0 && !has_faults(warnings))
        report_error(warnings->diagnostics, source_line_around(spec->source, spec->source->length),
                     "no rules in the input grammar");
    if (spec->is_cut_short || spec->alternatives.count == 0)
        return NULL;

    Draft draft = start_draft(spec, settings, warnings, arena);
    declare_symbols(&draft);
    declare_list_types(&draft);
    declare_templates(&draft);
    draft.initial_action = initial_action(&draft);

    if (settings->is_class && draft.starts.count > 1)
        report_error(draft.diagnostics, draft.starts.items[1]->final.span,
                     "%s is a second start symbol, and a C++ parser can have only one",
                     draft.starts.items[1]->written);
    add_start_rules(&draft);
    add_written_rules(&draft);
    add_instance_rules(&draft);
    report_undefined_symbols(&draft);
    report_shared_codes(&draft);
    report_useless_handlers(&draft);
    if (!has_faults(warnings))
        expand_inline_symbols(&draft);
    if (has_faults(warnings))
        return NULL;

    warn_of_unused_templates(&draft);
    complete_rules(&draft);
    Usefulness useful = find_useful_parts(&draft);
    const Grammar *grammar = finish_grammar(&draft, &useful);
    if (settings->glr_runtime && !has_faults(warnings))
        check_mergers(grammar, warnings->diagnostics, arena);
    return has_faults(warnings) ? NULL : grammar;
}

const Grammar *grammar_from_string(const char *text, Arena *arena)
{
    Diagnostics silence = diagnostics_create("myyacc", NULL);
    Warnings warnings = {&silence};
    Options options = default_options();
    const Source *source = source_from_string("grammar.y", text, arena);
    const Spec *spec = read_spec(source, &options.limits, &warnings, arena);
    Settings settings = settle_settings(&options, spec, &warnings, arena);
    return build_grammar(spec, &settings, &warnings, arena);
}
