#include "common/diagnostics.h"

#include "common/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool stream_wants_color(FILE *stream)
{
    const char *no_color = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return stream && isatty(fileno(stream)) && !(no_color && *no_color) &&
           !(terminal && strcmp(terminal, "dumb") == 0);
}

Diagnostics diagnostics_create(const char *program, FILE *stream)
{
    return (Diagnostics){.program = program, .stream = stream, .color = stream_wants_color(stream)};
}

Diagnostics diagnostics_keeping(const char *program, Arena *arena)
{
    return (Diagnostics){.program = program, .keeping = arena};
}

static void show(const Diagnostics *diagnostics, const Message *message)
{
    const TerminalStyle style = {diagnostics->program, diagnostics->color,
                                 diagnostics->hide_source_lines, diagnostics->shows_fixits};
    Arena *scratch = arena_create();
    Text out = text_create(scratch);
    terminal_add_message(&out, message, &style);
    (void)fputs(out.bytes, diagnostics->stream);
    arena_destroy(scratch);
}

static void show_cutoff(const Diagnostics *diagnostics)
{
    (void)fprintf(diagnostics->stream, "%s: " TOO_MANY_ERRORS "\n", diagnostics->program);
}

void hold_messages(Diagnostics *diagnostics)
{
    diagnostics->first_held = diagnostics->messages.count;
    if (diagnostics->stream)
        diagnostics->keeping = arena_create();
}

void keep_held_messages(Diagnostics *diagnostics)
{
    diagnostics->stream = NULL;
}

void discard_messages(Diagnostics *diagnostics)
{
    arena_destroy(diagnostics->keeping);
    diagnostics->keeping = NULL;
    diagnostics->messages = (MessageList){0};
}

void release_messages(Diagnostics *diagnostics)
{
    sort_messages(&diagnostics->messages, diagnostics->first_held);
    if (!diagnostics->stream)
        return;
    VECTOR_FOR_EACH (const Message, message, &diagnostics->messages)
        show(diagnostics, message);
    if (diagnostics->error_count > MAX_ERRORS_SHOWN)
        show_cutoff(diagnostics);
    discard_messages(diagnostics);
}

/* Counts a message, and tells whether to show it. */
static bool admit(Diagnostics *diagnostics, Severity severity)
{
    if (severity == SEVERITY_NOTE)
        return !diagnostics->last_was_dropped;
    if (severity == SEVERITY_WARNING && diagnostics->hide_warnings)
        severity = SEVERITY_IGNORED;
    diagnostics->warning_count += severity == SEVERITY_WARNING;
    diagnostics->error_count += severity == SEVERITY_ERROR;
    if (severity == SEVERITY_ERROR && diagnostics->error_count == MAX_ERRORS_SHOWN + 1 &&
        diagnostics->stream && !diagnostics->keeping)
        show_cutoff(diagnostics);
    diagnostics->last_was_dropped =
        severity == SEVERITY_IGNORED || diagnostics->error_count > MAX_ERRORS_SHOWN;
    return !diagnostics->last_was_dropped;
}

static bool has_last_message(const Diagnostics *diagnostics)
{
    return diagnostics->messages.count > 0 && !diagnostics->last_was_dropped;
}

Message *last_message(const Diagnostics *diagnostics)
{
    return has_last_message(diagnostics) ? &VECTOR_LAST(&diagnostics->messages) : NULL;
}

static void keep(Diagnostics *diagnostics, Message message)
{
    if (message.severity == SEVERITY_NOTE && has_last_message(diagnostics))
        VECTOR_PUSH(diagnostics->keeping, &VECTOR_LAST(&diagnostics->messages).notes,
                    (Note){message.span, message.text});
    else
        VECTOR_PUSH(diagnostics->keeping, &diagnostics->messages, message);
}

void report_tagged(Diagnostics *diagnostics, Severity severity, const char *tag, Span span,
                   const char *format, va_list arguments)
{
    if (!admit(diagnostics, severity) || (!diagnostics->stream && !diagnostics->keeping))
        return;
    Arena *arena = diagnostics->keeping ? diagnostics->keeping : arena_create();
    const Message message = {severity, tag ? arena_copy_string(arena, tag) : NULL, span,
                             arena_vformat(arena, format, arguments)};
    if (diagnostics->keeping) {
        keep(diagnostics, message);
    } else {
        show(diagnostics, &message);
        arena_destroy(arena);
    }
}

void report_error(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(diagnostics, SEVERITY_ERROR, NULL, span, format, arguments);
    va_end(arguments);
}

void report_warning(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(diagnostics, SEVERITY_WARNING, NULL, span, format, arguments);
    va_end(arguments);
}

void report_note(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_tagged(diagnostics, SEVERITY_NOTE, NULL, span, format, arguments);
    va_end(arguments);
}

void offer_fix(Diagnostics *diagnostics, const char *title, EditList edits)
{
    Message *message = last_message(diagnostics);
    if (!message)
        return;
    Arena *arena = diagnostics->keeping;
    const QuickFix fix = {arena_copy_string(arena, title), edits_in_order(edits, arena)};
    VECTOR_PUSH(arena, &message->fixes, fix);
}

void offer_replacement(Diagnostics *diagnostics, Span span, const char *text)
{
    if (!last_message(diagnostics))
        return;
    Arena *arena = diagnostics->keeping;
    const char *title = *text ? arena_format(arena, "Change it to %s", text) : "Delete it";
    offer_fix(diagnostics, title, (EditList){&(TextEdit){span, text}, 1, 1});
}
