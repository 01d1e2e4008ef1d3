/* Gives the input to a language server's session, and checks that all that comes out is well
 * formed.
 *
 * Its first byte says what it is: C for the bytes on the wire, { for a message on each line, and
 * anything else for the text of a file to ask about.
 */
#include "tests/fuzz/lsp.h"

#include "common/json.h"
#include "lsp/findings.h"
#include "lsp/session.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define DOCUMENT "\"textDocument\":{\"uri\":\"t\""

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void send_body(Session *session, const char *bytes, size_t length)
{
    Text body = text_create(session->arena), frame = text_create(session->arena);
    text_add_bytes(&body, bytes, length);
    frame_write(&frame, &body);
    session_receive(session, frame.bytes, frame.length);
}

static void send_call(Session *session, const char *members)
{
    const char *body = arena_format(session->arena, "{\"jsonrpc\":\"2.0\",%s}", members);
    send_body(session, body, strlen(body));
}

static void ask_about_text(Session *session, const char *bytes, size_t size)
{
    static const char *const methods[] = {"hover",     "completion",     "definition",
                                          "rename",    "documentSymbol", "semanticTokens/full",
                                          "codeAction"};
    Text open = text_create(session->arena);
    text_add(&open, "\"method\":\"textDocument/didOpen\",\"params\":{" DOCUMENT);
    json_add_bytes(&open, "text", bytes, size);
    text_add(&open, "}}");
    send_call(session, open.bytes);

    const PositionMap map = position_map_of("", &session->documents.items[0]->text, session->arena);
    for (int i = 0; i < COUNT_OF(methods) + 4; i++) {
        const EditorPosition at = editor_position(&map, map.length - (int)(i * size / 11));
        Text call = text_create(session->arena);
        text_format(&call,
                    "\"id\":1,\"method\":\"textDocument/%s\",\"params\":{" DOCUMENT
                    "},\"newName\":\"x\",\"position\":{\"line\":%d,\"character\":%d}",
                    methods[i < COUNT_OF(methods) ? i : i % 2], at.line, at.character);
        add_range(&call, "range", (EditorRange){{0, 0}, at});
        text_add(&call, "}");
        send_call(session, call.bytes);
    }
}

static void check_documents(Session *session)
{
    for (Document *document; (document = session_unchecked(session));) {
        const Effort effort = document->findings ? CHECK_THOROUGHLY : CHECK_QUICKLY;
        bool is_final = false;
        const Text findings = findings_of_check(session->language, document->uri, &document->text,
                                                effort, &is_final, session->arena);
        session_accept_findings(session, document, findings.bytes, findings.length);
        if (!document->findings)
            abort();
    }
}

static void check_output(Session *session)
{
    FrameReader reader = frame_reader_create(session->arena);
    frame_reader_add(&reader, session->out.bytes, session->out.length);
    for (Frame frame; (frame = frame_reader_next(&reader)).kind != FRAME_INCOMPLETE;)
        if (rpc_read(frame, session->arena).error)
            abort();
    if (reader.taken != session->out.length)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *bytes = (const char *)data, *end = bytes + size;
    Arena *arena = arena_create();
    const Language language = fuzzed_language(arena);
    Session session = session_create(&language);
    if (size > 0 && bytes[0] == 'C') {
        for (size_t piece = 1 + size % 200; bytes < end; bytes += piece) {
            piece = piece < (size_t)(end - bytes) ? piece : (size_t)(end - bytes);
            session_receive(&session, bytes, piece);
        }
    } else if (size > 0 && bytes[0] == '{') {
        for (const char *next; (next = memchr(bytes, '\n', (size_t)(end - bytes)));
             bytes = next + 1)
            send_body(&session, bytes, (size_t)(next - bytes));
    } else {
        send_call(&session, "\"id\":0,\"method\":\"initialize\"");
        ask_about_text(&session, bytes, size);
    }
    check_documents(&session);
    check_output(&session);
    session_destroy(&session);
    arena_destroy(arena);
    return 0;
}
