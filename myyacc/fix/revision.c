#include "myyacc/fix/revision.h"

#include "myyacc/grammar/build.h"
#include "myyacc/spec/settle.h"

Revision read_revision_aloud(const Source *source, const Options *options, Warnings *warnings,
                             Arena *arena)
{
    const Spec *spec = (options->byacc.is_on ? read_byacc_spec : read_spec)(
        source, &options->limits, warnings, arena);
    Settings settings = settle_settings(options, spec, warnings, arena);
    const Grammar *grammar = build_grammar(spec, &settings, warnings, arena);
    return (Revision){source,  options, spec->as_written ? spec->as_written : spec,
                      grammar, NULL,    warnings->diagnostics->warning_count};
}

Revision read_revision(const Source *source, const Options *options, Arena *arena)
{
    Diagnostics silence = diagnostics_create("myyacc", NULL);
    Warnings warnings = {&silence, default_warning_flags()};
    return read_revision_aloud(source, options, &warnings, arena);
}

const Source *edited_source(const Source *source, EditList edits, Arena *arena)
{
    Text text = edits_apply(source, edits, arena);
    return source_from_bytes(source->path, text.bytes, text.length, arena);
}

Revision revise(const Revision *revision, EditList edits, Arena *arena)
{
    return read_revision(edited_source(revision->source, edits, arena), revision->options, arena);
}

bool add_table(Revision *revision, int max_states, Arena *arena)
{
    if (!revision->grammar)
        return false;
    LrOptions options = lr_options(revision->grammar);
    if (max_states < options.max_states)
        options.max_states = max_states;
    revision->table = build_parse_table(revision->grammar, options, NULL, arena);
    return revision->table != NULL;
}
