#include "mylex/spec/reader.h"

Span reader_pattern_so_far(const Reader *reader)
{
    return (Span){reader->pattern.source, reader->pattern.begin, reader->frames.items[0].offset};
}

/* After an error inside a definition, points at the rule that uses it. */
static void blame_definition(Reader *reader, Span error)
{
    if (reader->diagnostics->error_count > MAX_ERRORS_SHOWN || !reader->pattern.source)
        return;
    VECTOR_FOR_EACH (Definition, definition, &reader->definitions) {
        Span text = definition->text;
        if (text.source == error.source && text.begin <= error.begin && error.begin < text.end) {
            definition->is_faulty = true;
            report_note(reader->diagnostics, reader_pattern_so_far(reader),
                        "that definition is expanded in this rule");
        }
    }
}

void reader_fault(Reader *reader, Span span, const char *format, ...)
{
    Scope *scope = reader->scopes.count > 0 ? &VECTOR_LAST(&reader->scopes) : NULL;
    bool is_first = !reader->has_failed && !(scope && scope->has_failed);
    reader->has_failed = true;

    va_list arguments;
    va_start(arguments, format);
    report_tagged(reader->diagnostics, is_first ? SEVERITY_ERROR : SEVERITY_IGNORED, NULL, span,
                  format, arguments);
    va_end(arguments);
    if (!is_first)
        return;
    blame_definition(reader, span);
    if (scope && scope->may_be_action) {
        report_note(reader->diagnostics, scope->opening, MISPLACED_ACTION);
        scope->has_failed = true;
    }
    if (reader->pasted.source) {
        StrayCharacter stray = stray_character(reader->pasted, reader->arena);
        report_note(reader->diagnostics, stray.span, "the cause may be this %s%s",
                    stray.description, stray.advice);
    }
}

void reader_unexpected(Reader *reader, Span span, const char *where)
{
    span.end = span.source->length;
    StrayCharacter stray = stray_character(span, reader->arena);
    reader_fault(reader, stray.span, "unexpected %s %s%s", stray.description, where, stray.advice);
}

void reader_lint(Reader *reader, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(reader->diagnostics,
                  reader->spec.options.lint ? SEVERITY_WARNING : SEVERITY_IGNORED, "--lint", span,
                  format, arguments);
    va_end(arguments);
}

Suggestion reader_suggest(const Reader *reader, const char *written, const Interner *names)
{
    Suggestion suggestion = suggestion_for(written);
    if (reader->diagnostics->error_count >= MAX_ERRORS_SHOWN)
        return suggestion;
    for (int id = 0; id < interner_count(names); id++)
        suggestion_consider(&suggestion, interner_string(names, id));
    return suggestion;
}
