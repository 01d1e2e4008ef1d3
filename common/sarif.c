#include "common/sarif.h"

#include "common/interner.h"
#include "common/json.h"
#include "common/program.h"

#include <ctype.h>
#include <string.h>

#define SCHEMA \
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

static void add_text(Text *out, const char *key, const char *text)
{
    json_begin_object(out, key);
    json_add_string(out, "text", text);
    json_end_object(out);
}

static void add_artifact(Text *out, const Source *source)
{
    Text uri = text_create(out->arena);
    text_add(&uri, source->path[0] == '/' ? "file://" : "");
    for (const unsigned char *c = (const unsigned char *)source->path; *c; c++)
        text_format(&uri, (*c < 0x80 && isalnum(*c)) || strchr("/-._~", *c) ? "%c" : "%%%02X", *c);
    json_begin_object(out, "artifactLocation");
    json_add_string(out, "uri", uri.bytes);
    json_end_object(out);
}

static Position position_of(const Source *source, int offset)
{
    Position position = source_position(source, offset);
    if (offset == source->length)
        position = (Position){position.line + 1, 1};
    /* After `#line 0`, a line has a number that SARIF lacks. */
    return (Position){position.line > 0 ? position.line : 1, position.column};
}

static void add_region(Text *out, const char *key, Span span)
{
    const Position start = position_of(span.source, span.begin);
    const Position end = position_of(span.source, span.end);
    json_begin_object(out, key);
    json_add_number(out, "startLine", start.line);
    json_add_number(out, "startColumn", start.column);
    json_add_number(out, "endLine", end.line);
    json_add_number(out, "endColumn", end.column);
    json_end_object(out);
}

static void add_place(Text *out, Span span)
{
    if (!span.source)
        return;
    json_begin_object(out, "physicalLocation");
    add_artifact(out, span.source);
    if (span_has_text(span))
        add_region(out, "region", span);
    json_end_object(out);
}

/* After a #line directive, places are in some other file, whose text is unknown. */
static bool is_applicable(const QuickFix *fix)
{
    VECTOR_FOR_EACH (const TextEdit, edit, &fix->edits)
        if (edit->span.source->is_renumbered)
            return false;
    return fix->edits.count > 0;
}

static void add_fix(Text *out, const QuickFix *fix)
{
    json_begin_object(out, NULL);
    add_text(out, "description", fix->title);
    json_begin_array(out, "artifactChanges");
    json_begin_object(out, NULL);
    add_artifact(out, fix->edits.items[0].span.source);
    json_begin_array(out, "replacements");
    VECTOR_FOR_EACH (const TextEdit, edit, &fix->edits) {
        json_begin_object(out, NULL);
        add_region(out, "deletedRegion", edit->span);
        add_text(out, "insertedContent", edit->text);
        json_end_object(out);
    }
    json_end_array(out);
    json_end_object(out);
    json_end_array(out);
    json_end_object(out);
}

static void add_result(Text *out, const Message *message)
{
    json_begin_object(out, NULL);
    json_add_string(out, "ruleId", message_name(message));
    json_add_string(out, "level", severity_name(message->severity));
    add_text(out, "message", message->text);

    json_begin_array(out, "locations");
    if (message->span.source) {
        json_begin_object(out, NULL);
        add_place(out, message->span);
        json_end_object(out);
    }
    json_end_array(out);

    json_begin_array(out, "relatedLocations");
    for (int i = 0; i < message->notes.count; i++) {
        json_begin_object(out, NULL);
        json_add_number(out, "id", i);
        add_place(out, message->notes.items[i].span);
        add_text(out, "message", message->notes.items[i].text);
        json_end_object(out);
    }
    json_end_array(out);

    json_begin_array(out, "fixes");
    VECTOR_FOR_EACH (const QuickFix, fix, &message->fixes)
        if (is_applicable(fix))
            add_fix(out, fix);
    json_end_array(out);
    json_end_object(out);
}

static void add_tool(Text *out, const char *name, const MessageList *messages)
{
    Interner rules = interner_create(out->arena);
    VECTOR_FOR_EACH (const Message, message, messages)
        interner_add_string(&rules, message_name(message));

    json_begin_object(out, "tool");
    json_begin_object(out, "driver");
    json_add_string(out, "name", name);
    json_add_string(out, "version", PROJECT_VERSION);
    json_begin_array(out, "rules");
    for (int id = 0; id < interner_count(&rules); id++) {
        json_begin_object(out, NULL);
        json_add_string(out, "id", interner_string(&rules, id));
        json_end_object(out);
    }
    json_end_array(out);
    json_end_object(out);
    json_end_object(out);
}

static void add_invocation(Text *out, const Diagnostics *diagnostics)
{
    json_begin_array(out, "invocations");
    json_begin_object(out, NULL);
    json_add_literal(out, "executionSuccessful", has_errors(diagnostics) ? "false" : "true");
    if (diagnostics->error_count > MAX_ERRORS_SHOWN) {
        json_begin_array(out, "toolExecutionNotifications");
        json_begin_object(out, NULL);
        add_text(out, "message", TOO_MANY_ERRORS);
        json_end_object(out);
        json_end_array(out);
    }
    json_end_object(out);
    json_end_array(out);
}

bool asks_for_sarif(const char *format, Diagnostics *diagnostics)
{
    if (strcmp(format, "sarif") != 0 && strcmp(format, "text") != 0)
        report_error(diagnostics, NO_SPAN, "--diagnostics-format takes text or sarif, not '%s'",
                     format);
    return strcmp(format, "sarif") == 0;
}

void sarif_finish(const char *tool, Diagnostics *diagnostics)
{
    Text out = text_create(diagnostics->keeping);
    json_begin_object(&out, NULL);
    json_add_string(&out, "$schema", SCHEMA);
    json_add_string(&out, "version", "2.1.0");
    json_begin_array(&out, "runs");
    json_begin_object(&out, NULL);
    add_tool(&out, tool, &diagnostics->messages);
    add_invocation(&out, diagnostics);
    json_add_string(&out, "columnKind", "unicodeCodePoints");
    json_begin_array(&out, "results");
    VECTOR_FOR_EACH (const Message, message, &diagnostics->messages)
        add_result(&out, message);
    json_end_array(&out);
    json_end_object(&out);
    json_end_array(&out);
    json_end_object(&out);
    (void)fprintf(stderr, "%s\n", out.bytes);
    discard_messages(diagnostics);
}
