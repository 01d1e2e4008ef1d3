#include "mylex/workbench/lone_pattern.h"

/* In a specification, what follows a blank would be the action. */
static void check_whole_pattern(const char *pattern, const Spec *spec, Diagnostics *diagnostics)
{
    const Rule *rule = &spec->rules.items[0];
    if (spec->rules.count != 2) {
        report_error(diagnostics, NO_SPAN,
                     "in a specification, '%s' would not be a pattern; put it in parentheses, and "
                     "any blank in quotes",
                     pattern);
        return;
    }
    Span rest = {rule->span.source, rule->span.end, rule->span.source->length - 1};
    if (span_length(rest) > 0)
        report_error(diagnostics, rest, "a blank ends a pattern; write \" \" to match one");
}

Spec read_lone_pattern(const char *pattern, Options options, Diagnostics *diagnostics, Arena *arena)
{
    Sources files = {0};
    VECTOR_PUSH(arena, &files, source_from_string("<regex>", "%%", arena));
    VECTOR_PUSH(arena, &files, source_from_string("<regex>", pattern, arena));
    Spec spec = spec_read(files, options, diagnostics, arena);
    if (!has_errors(diagnostics))
        check_whole_pattern(pattern, &spec, diagnostics);
    return spec;
}
