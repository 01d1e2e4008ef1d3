#include "mylex/spec/reader.h"

#include "mylex/spec/checks.h"
#include "mylex/spec/habits.h"
#include "mylex/spec/input.h"
#include "mylex/spec/rules.h"
#include "mylex/spec/user_code.h"

const char *const spec_directives[] = {"%option", "%top", "%array", "%pointer",
                                       "%start",  "%s",   "%x",     NULL};

Spec spec_read(Sources files, Options options, Diagnostics *diagnostics, Arena *arena)
{
    Reader reader = {
        .spec.options = options,
        .diagnostics = diagnostics,
        .arena = arena,
        .files = files,
        .definition_names = interner_create(arena),
        .capture_names = interner_create(arena),
        .action_captures = interner_create(arena),
        .condition_names = interner_create(arena),
    };
    diagnostics->hide_warnings = !options.warn;
    rules_declare_initial(&reader);
    input_open_next_file(&reader);
    reader_parse(&reader);
    refuse_null_characters(&reader);
    habits_report(&reader);
    check_specification(&reader);
    return reader.spec;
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
    input_blame_definition(reader, span);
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
