#include "lsp/findings.h"

#include "common/json.h"

#include <string.h>

typedef struct {
    const char *tool, *uri;
    PositionMap positions;
    Arena *arena;
} File;

/* A note with no place of its own becomes a line of the message. */
static const char *text_of(const File *file, const Message *message)
{
    Text text = text_create(file->arena);
    text_add(&text, message->text);
    VECTOR_FOR_EACH (const Note, note, &message->notes)
        if (!span_is_in(note->span, file->positions.source))
            text_format(&text, "\n%s", note->text);
    return text.bytes;
}

static void add_diagnostic(Text *out, const File *file, const Message *message)
{
    static const int severities[] = {
        [SEVERITY_ERROR] = 1, [SEVERITY_WARNING] = 2, [SEVERITY_NOTE] = 3};
    json_begin_object(out, NULL);
    add_range(out, "range", editor_range(&file->positions, message->span));
    json_add_number(out, "severity", severities[message->severity]);
    json_add_string(out, "code", message_name(message));
    json_add_string(out, "source", file->tool);
    json_add_string(out, "message", text_of(file, message));
    json_begin_array(out, "relatedInformation");
    VECTOR_FOR_EACH (const Note, note, &message->notes) {
        if (!span_is_in(note->span, file->positions.source))
            continue;
        json_begin_object(out, NULL);
        add_location(out, "location", file->uri, editor_range(&file->positions, note->span));
        json_add_string(out, "message", note->text);
        json_end_object(out);
    }
    json_end_array(out);
    json_end_object(out);
}

static void add_fix(Text *out, const File *file, const Message *message, const QuickFix *fix)
{
    Text action = text_create(file->arena);
    json_begin_object(&action, NULL);
    json_add_string(&action, "title", fix->title);
    json_add_string(&action, "kind", "quickfix");
    json_begin_array(&action, "diagnostics");
    add_diagnostic(&action, file, message);
    json_end_array(&action);
    add_workspace_edit(&action, "edit", file->uri, &file->positions, fix->edits);
    json_end_object(&action);

    Text effect = text_create(file->arena);
    add_workspace_edit(&effect, NULL, "", &file->positions, fix->edits);

    json_begin_object(out, NULL);
    add_range(out, "range", editor_range(&file->positions, message->span));
    json_add_string(out, "effect", effect.bytes);
    json_add_string(out, "action", action.bytes);
    json_end_object(out);
}

static Text findings_of(const File *file, const Diagnostics *diagnostics, bool is_final)
{
    Text shown = text_create(file->arena);
    json_begin_array(&shown, NULL);
    VECTOR_FOR_EACH (const Message, message, &diagnostics->messages)
        add_diagnostic(&shown, file, message);
    if (diagnostics->error_count > MAX_ERRORS_SHOWN)
        add_diagnostic(&shown, file, &(Message){SEVERITY_NOTE, .text = TOO_MANY_ERRORS});
    json_end_array(&shown);

    Text out = text_create(file->arena);
    json_begin_object(&out, NULL);
    json_add_literal(&out, "final", is_final ? "true" : "false");
    json_add_string(&out, "diagnostics", shown.bytes);
    json_begin_array(&out, "fixes");
    VECTOR_FOR_EACH (const Message, message, &diagnostics->messages)
        VECTOR_FOR_EACH (const QuickFix, fix, &message->fixes)
            add_fix(&out, file, message, fix);
    json_end_array(&out);
    json_end_object(&out);
    text_add_char(&out, '\n');
    return out;
}

static File file_of(const Language *language, const char *uri, const Text *text, Arena *arena)
{
    return (File){language->name, uri, position_map_of(base_name(uri), text, arena), arena};
}

Text findings_of_check(const Language *language, const char *uri, const Text *text, Effort effort,
                       bool *is_final, Arena *arena)
{
    const File file = file_of(language, uri, text, arena);
    Diagnostics diagnostics = diagnostics_keeping(language->name, arena);
    *is_final =
        !language->check(language->settings, file.positions.source, effort, &diagnostics, arena);
    sort_messages(&diagnostics.messages, 0);
    return findings_of(&file, &diagnostics, *is_final);
}

Text findings_of_failure(const Language *language, const char *uri, const Text *text, Arena *arena)
{
    const File file = file_of(language, uri, text, arena);
    Diagnostics diagnostics = diagnostics_keeping(language->name, arena);
    report_error(&diagnostics, NO_SPAN,
                 "the check of this file stopped short; run %s on it to see why", language->name);
    return findings_of(&file, &diagnostics, true);
}

/* One fix may serve several messages, as that of a conflict serves each of its rules. */
void add_quick_fixes(Text *out, const Json *findings, EditorRange range)
{
    Interner effects = interner_create(out->arena);
    json_begin_array(out, NULL);
    VECTOR_FOR_EACH (const Json, fix, &json_find(findings, "fixes")->parts) {
        EditorRange place;
        const char *effect = json_find_string(fix, "effect");
        if (read_range(fix, "range", &place) && !precedes(place.end, range.start) &&
            !precedes(range.end, place.start) && interner_insert(&effects, effect, strlen(effect)))
            json_add_literal(out, NULL, json_find_string(fix, "action"));
    }
    json_end_array(out);
}
