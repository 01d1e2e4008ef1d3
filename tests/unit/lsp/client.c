#include "tests/unit/lsp/client.h"

#include "common/json.h"
#include "lsp/features.h"
#include "lsp/findings.h"

#include <check.h>
#include <string.h>

#define CURSOR "‸"
#define DOCUMENT "\"textDocument\":{\"uri\":\"file:///t\"}"

Client *client_create(const Language *language)
{
    Arena *arena = arena_create();
    Client *client = NEW(arena, Client);
    *client = (Client){session_create(COPY_ARRAY(arena, Language, language, 1)), arena};
    client_send(client, "\"id\":0,\"method\":\"initialize\",\"params\":{}");
    return client;
}

void client_destroy(Client *client)
{
    session_destroy(&client->session);
    arena_destroy(client->arena);
}

static const Json *take_last_message(Client *client)
{
    FrameReader reader = frame_reader_create(client->arena);
    frame_reader_add(&reader, client->session.out.bytes, client->session.out.length);
    text_truncate(&client->session.out, 0);
    const Json *message = NULL;
    for (Frame frame; (frame = frame_reader_next(&reader)).kind != FRAME_INCOMPLETE;) {
        const char *problem = NULL;
        message = json_read(frame.body, frame.length, client->arena, &problem);
        ck_assert_ptr_nonnull(message);
    }
    return message;
}

const Json *client_send(Client *client, const char *format, ...)
{
    Text body = text_create(client->arena), frame = text_create(client->arena);
    text_add(&body, "{\"jsonrpc\":\"2.0\",");
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&body, format, arguments);
    va_end(arguments);
    text_add(&body, "}");
    frame_write(&frame, &body);
    session_receive(&client->session, frame.bytes, frame.length);
    return take_last_message(client);
}

/* Independent of the server's own count: a unit for each first byte, and two for a long one. */
static EditorPosition position_after(const char *text, const char *end)
{
    EditorPosition position = {0, 0};
    for (const char *c = text; c < end; c++) {
        if (*c == '\n' || (*c == '\r' && c[1] != '\n'))
            position = (EditorPosition){position.line + 1, 0};
        else
            position.character += ((*c & 0xC0) != 0x80) + ((*c & 0xF8) == 0xF0);
    }
    return position;
}

void client_open(Client *client, const char *text)
{
    const char *cursor = strstr(text, CURSOR);
    client->cursor = position_after(text, cursor ? cursor : text);
    if (cursor)
        text = arena_format(client->arena, "%.*s%s", (int)(cursor - text), text,
                            cursor + strlen(CURSOR));
    Text quoted = text_create(client->arena);
    json_add_string(&quoted, NULL, text);
    client_send(client,
                "\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":"
                "{\"uri\":\"file:///t\",\"version\":1,\"text\":%s}}",
                quoted.bytes);
}

const Json *client_ask(Client *client, const char *method, const char *more)
{
    const char *at = arena_format(client->arena, "{\"line\":%d,\"character\":%d}",
                                  client->cursor.line, client->cursor.character);
    return client_send(client,
                       "\"id\":1,\"method\":\"textDocument/%s\",\"params\":{" DOCUMENT
                       ",\"position\":%s,\"range\":{\"start\":%s,\"end\":%s}%s}",
                       method, at, at, at, more);
}

static const Json *result_of(Client *client, const char *method, const char *text)
{
    client_open(client, text);
    const Json *result = json_find(
        client_ask(client, method, ",\"context\":{\"includeDeclaration\":true}"), "result");
    ck_assert_ptr_nonnull(result);
    return result;
}

static Document *document_of(const Client *client)
{
    return client->session.documents.items[0];
}

static int offset_of(const Client *client, EditorPosition position)
{
    const char *text = document_of(client)->text.bytes, *at = text;
    while (*at && (precedes(position_after(text, at), position) || (*at & 0xC0) == 0x80))
        at++;
    return (int)(at - text);
}

static void add_place(Text *out, const Client *client, EditorRange range)
{
    const int begin = offset_of(client, range.start);
    text_format(out, "%d[%.*s] ", range.start.line + 1, offset_of(client, range.end) - begin,
                document_of(client)->text.bytes + begin);
}

static EditorRange range_of(const Json *value, const char *path)
{
    EditorRange range;
    ck_assert(read_range(value, path, &range));
    return range;
}

const char *hover_of(Client *client, const char *text)
{
    const char *value = json_find_string(result_of(client, "hover", text), "contents.value");
    return value ? value : "";
}

const char *places_of(Client *client, const char *method, const char *text)
{
    Text out = text_create(client->arena);
    const Json *places = result_of(client, method, text);
    VECTOR_FOR_EACH (const Json, place, &places->parts)
        add_place(&out, client, range_of(place, "range"));
    return out.bytes;
}

const char *completions_of(Client *client, const char *text)
{
    Text out = text_create(client->arena);
    const Json *items = result_of(client, "completion", text);
    if (items->parts.count > 0)
        add_place(&out, client, range_of(&items->parts.items[0], "textEdit.range"));
    VECTOR_FOR_EACH (const Json, item, &items->parts)
        text_format(&out, "%s ", json_find_string(item, "textEdit.newText"));
    return out.bytes;
}

const char *outline_of(Client *client, const char *text)
{
    Text out = text_create(client->arena);
    const Json *symbols = result_of(client, "documentSymbol", text);
    VECTOR_FOR_EACH (const Json, symbol, &symbols->parts) {
        const EditorRange range = range_of(symbol, "location.range");
        text_format(&out, "%s:%d-%d ", json_find_string(symbol, "name"), range.start.line + 1,
                    range.end.line + 1);
    }
    return out.bytes;
}

const char *tokens_in(Client *client, const char *text)
{
    Text legend = text_create(client->arena), out = text_create(client->arena);
    add_token_legend(&legend, NULL);
    const char *problem = NULL;
    const Json *types =
        json_find(json_read(legend.bytes, legend.length, client->arena, &problem), "tokenTypes");
    const Json *data = json_find(result_of(client, "semanticTokens/full", text), "data");
    EditorPosition start = {0, 0};
    for (int i = 0; i < data->parts.count; i += 5) {
        int numbers[5];
        for (int j = 0; j < 5; j++)
            ck_assert(json_find_int(&data->parts.items[i + j], "", &numbers[j]));
        start = (EditorPosition){start.line + numbers[0],
                                 numbers[1] + (numbers[0] ? 0 : start.character)};
        text_format(&out, "%s%s:", types->parts.items[numbers[3]].text.bytes,
                    numbers[4] ? "*" : "");
        add_place(&out, client, (EditorRange){start, {start.line, start.character + numbers[2]}});
    }
    return out.bytes;
}

/* Does a worker's job, and returns what is published. */
static const Json *check_document(Client *client)
{
    Document *document = document_of(client);
    bool is_final = false;
    for (Effort effort = CHECK_QUICKLY; !is_final; effort = CHECK_THOROUGHLY) {
        const Text findings = findings_of_check(client->session.language, document->uri,
                                                &document->text, effort, &is_final, client->arena);
        session_accept_findings(&client->session, document, findings.bytes, findings.length);
    }
    return json_find(take_last_message(client), "params.diagnostics");
}

const char *diagnostics_of(Client *client, const char *text)
{
    client_open(client, text);
    Text out = text_create(client->arena);
    const Json *diagnostics = check_document(client);
    VECTOR_FOR_EACH (const Json, diagnostic, &diagnostics->parts) {
        add_place(&out, client, range_of(diagnostic, "range"));
        text_format(&out, "%s: %s\n", json_find_string(diagnostic, "code"),
                    json_find_string(diagnostic, "message"));
        VECTOR_FOR_EACH (const Json, note, &json_find(diagnostic, "relatedInformation")->parts) {
            text_add(&out, "  ");
            add_place(&out, client, range_of(note, "location.range"));
            text_format(&out, "%s\n", json_find_string(note, "message"));
        }
    }
    return out.bytes;
}

static const char *edited(const Client *client, const Json *workspace_edit)
{
    const char *old = document_of(client)->text.bytes;
    Text out = text_create(client->arena);
    int copied = 0;
    VECTOR_FOR_EACH (const Json, edit, &json_find(workspace_edit, "changes.file:///t")->parts) {
        const EditorRange range = range_of(edit, "range");
        const int begin = offset_of(client, range.start);
        ck_assert_int_ge(begin, copied);
        text_format(&out, "%.*s%s", begin - copied, old + copied,
                    json_find_string(edit, "newText"));
        copied = offset_of(client, range.end);
    }
    text_add(&out, old + copied);
    return out.bytes;
}

const char *renamed(Client *client, const char *text, const char *name)
{
    client_open(client, text);
    Text more = text_create(client->arena);
    json_add_string(&more, "newName", name);
    const Json *answer =
        client_ask(client, "rename", arena_format(client->arena, ",%s", more.bytes));
    const char *refusal = json_find_string(answer, "error.message");
    return refusal ? refusal : edited(client, json_find(answer, "result"));
}

const char *fixed(Client *client, const char *text)
{
    diagnostics_of(client, text);
    const Json *actions = json_find(client_ask(client, "codeAction", ""), "result");
    return actions->parts.count > 0 ? edited(client, json_find(&actions->parts.items[0], "edit"))
                                    : "no fix";
}
