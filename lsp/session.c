#include "lsp/session.h"

#include "common/json.h"
#include "common/program.h"
#include "lsp/features.h"
#include "lsp/findings.h"

#include <limits.h>
#include <string.h>

/* What a request must give besides a document. */
typedef enum { NEEDS_NOTHING, NEEDS_POSITION, NEEDS_NEW_NAME, NEEDS_RANGE } Needs;

typedef struct {
    const char *method;
    Needs needs;
    Feature *answer;
} FeatureRow;

static const FeatureRow features[] = {
    {"textDocument/hover", NEEDS_POSITION, answer_hover},
    {"textDocument/completion", NEEDS_POSITION, answer_completion},
    {"textDocument/definition", NEEDS_POSITION, answer_definition},
    {"textDocument/references", NEEDS_POSITION, answer_references},
    {"textDocument/documentHighlight", NEEDS_POSITION, answer_highlights},
    {"textDocument/prepareRename", NEEDS_POSITION, answer_prepare_rename},
    {"textDocument/rename", NEEDS_NEW_NAME, answer_rename},
    {"textDocument/documentSymbol", NEEDS_NOTHING, answer_outline},
    {"textDocument/semanticTokens/full", NEEDS_NOTHING, answer_semantic_tokens},
    {"textDocument/semanticTokens/range", NEEDS_RANGE, answer_semantic_tokens},
};

Session session_create(const Language *language)
{
    Arena *arena = arena_create();
    return (Session){language, arena, frame_reader_create(arena), text_create(arena)};
}

void session_destroy(Session *session)
{
    VECTOR_FOR_EACH (const PendingRequest, request, &session->pending)
        arena_destroy(request->arena);
    VECTOR_FOR_EACH (Document *const, document, &session->documents)
        document_destroy(*document);
    arena_destroy(session->arena);
}

/* Findings, and the requests that wait for them. */

static bool is_checked(const Document *document)
{
    return findings_are_final(document->findings);
}

Document *session_unchecked(const Session *session)
{
    Document *latest = NULL;
    VECTOR_FOR_EACH (Document *const, document, &session->documents)
        if (!is_checked(*document) && (!latest || (*document)->revision > latest->revision))
            latest = *document;
    return latest;
}

static void publish(Session *session, const Document *document, const char *diagnostics)
{
    Text params = text_create(arena_create());
    json_begin_object(&params, NULL);
    json_add_string(&params, "uri", document->uri);
    json_add_number(&params, "version", document->version);
    json_add_literal(&params, "diagnostics", diagnostics);
    json_end_object(&params);
    rpc_notify(&session->out, "textDocument/publishDiagnostics", params.bytes);
    arena_destroy(params.arena);
}

void session_publish(Session *session, Document *document)
{
    if (document->findings && !document->is_published)
        publish(session, document, findings_diagnostics(document->findings));
    document->is_published = document->findings != NULL;
}

/* Answers, or with an error refuses, the requests that wait for the document or have the id. */
static void answer_pending(Session *session, const Document *document, const char *id,
                           RpcError error)
{
    int kept = 0;
    VECTOR_FOR_EACH (const PendingRequest, request, &session->pending) {
        if (request->document != document && !(id && strcmp(id, request->id) == 0)) {
            session->pending.items[kept++] = *request;
            continue;
        }
        if (error) {
            rpc_refuse(&session->out, request->id, error,
                       error == RPC_CONTENT_MODIFIED ? "the text has changed" : "cancelled");
        } else {
            Text actions = text_create(request->arena);
            add_quick_fixes(&actions, request->document->findings, request->range);
            rpc_respond(&session->out, request->id, actions.bytes);
        }
        arena_destroy(request->arena);
    }
    session->pending.count = kept;
}

void session_accept_findings(Session *session, Document *document, const char *line, size_t length)
{
    const char *problem = NULL;
    const Json *earlier = document->findings;
    document->findings = json_read(line, length, document->analysis, &problem);
    if (!document->findings) { /* as when they pass the reader's limit */
        const Text failure = findings_of_failure(session->language, document->uri, &document->text,
                                                 document->analysis);
        document->findings = json_read(failure.bytes, failure.length, document->analysis, &problem);
    }
    if (document->is_published)
        document->is_published =
            strcmp(findings_diagnostics(earlier), findings_diagnostics(document->findings)) == 0;
    if (is_checked(document)) {
        session_publish(session, document);
        answer_pending(session, document, NULL, RPC_NO_ERROR);
    }
}

/* Documents. */

static Document *find_document(const Session *session, const Json *params)
{
    const char *uri = json_find_string(params, "textDocument.uri");
    VECTOR_FOR_EACH (Document *const, document, &session->documents)
        if (uri && strcmp((*document)->uri, uri) == 0)
            return *document;
    return NULL;
}

static void close_document(Session *session, Document *document)
{
    answer_pending(session, document, NULL, RPC_CONTENT_MODIFIED);
    publish(session, document, "[]");
    Document **slot = session->documents.items;
    while (*slot != document)
        slot++;
    *slot = VECTOR_LAST(&session->documents);
    session->documents.count--;
    document_destroy(document);
}

/* A notification has no answer, so its fault is shown to the user. */
static void show_error(Session *session, const char *problem, Arena *arena)
{
    Text params = text_create(arena);
    json_begin_object(&params, NULL);
    json_add_number(&params, "type", 1);
    json_add_string(&params, "message",
                    arena_format(arena, "%s: %s", session->language->name, problem));
    json_end_object(&params);
    rpc_notify(&session->out, "window/showMessage", params.bytes);
}

/* After a change is lost, answers would be about some other text than the editor's. */
static void change_document(Session *session, Document *document, const Json *params,
                            const Json *changes, int count, Arena *arena)
{
    answer_pending(session, document, NULL, RPC_CONTENT_MODIFIED);
    json_find_int(params, "textDocument.version", &document->version);
    document->revision = ++session->last_revision;
    for (int i = 0; i < count; i++) {
        if (!document_change(document, &changes[i])) {
            show_error(session,
                       arena_format(arena, "the text of %s is malformed or too long; open it again",
                                    document->uri),
                       arena);
            close_document(session, document);
            return;
        }
    }
}

static void open_document(Session *session, const Json *params, Arena *arena)
{
    const char *uri = json_find_string(params, "textDocument.uri");
    if (!uri) {
        show_error(session, "a document must have a uri", arena);
        return;
    }
    Document *document = find_document(session, params);
    if (!document) {
        document = document_create(uri);
        VECTOR_PUSH(session->arena, &session->documents, document);
    }
    /* With its text and no range, it reads as a change of the whole document. */
    change_document(session, document, params, json_find(params, "textDocument"), 1, arena);
}

static void take_notification(Session *session, const Call *call, Arena *arena)
{
    Document *document = find_document(session, call->params);
    if (strcmp(call->method, "textDocument/didOpen") == 0) {
        open_document(session, call->params, arena);
    } else if (strcmp(call->method, "textDocument/didChange") == 0 && document) {
        /* Without such an array the parameters stand in, and are refused as a malformed change. */
        const Json *changes = json_find_kind(call->params, "contentChanges", JSON_ARRAY);
        change_document(session, document, call->params,
                        changes ? changes->parts.items : call->params,
                        changes ? changes->parts.count : 1, arena);
    } else if (strcmp(call->method, "textDocument/didClose") == 0 && document) {
        close_document(session, document);
    } else if (strcmp(call->method, "$/cancelRequest") == 0) {
        answer_pending(session, NULL, rpc_id(call->params, arena), RPC_REQUEST_CANCELLED);
    }
}

/* Requests. */

static void add_capabilities(Text *out, const Language *language, const Json *client)
{
    static const char *const providers[] = {"hoverProvider", "definitionProvider",
                                            "referencesProvider", "documentHighlightProvider",
                                            "documentSymbolProvider"};
    json_begin_object(out, "capabilities");
    json_add_string(out, "positionEncoding", "utf-16");
    json_add_literal(out, "textDocumentSync", "{\"openClose\":true,\"change\":2}");
    for (int i = 0; i < COUNT_OF(providers); i++)
        json_add_literal(out, providers[i], "true");
    /* The longer forms of these two are only for a client that asks for them. */
    json_add_literal(out, "renameProvider",
                     json_is_true(client, "rename.prepareSupport") ? "{\"prepareProvider\":true}"
                                                                   : "true");
    json_add_literal(out, "codeActionProvider",
                     json_find(client, "codeAction.codeActionLiteralSupport")
                         ? "{\"codeActionKinds\":[\"quickfix\"]}"
                         : "true");
    json_begin_object(out, "completionProvider");
    json_add_literal(out, "triggerCharacters", language->completion_triggers);
    json_end_object(out);
    json_begin_object(out, "semanticTokensProvider");
    add_token_legend(out, "legend");
    json_add_literal(out, "full", "true");
    json_add_literal(out, "range", "true");
    json_end_object(out);
    json_end_object(out);
}

static void initialize(Session *session, const Call *call, Arena *arena)
{
    const Json *client = json_find(call->params, "capabilities.textDocument");
    session->state = SESSION_RUNNING;
    session->nests_symbols =
        json_is_true(client, "documentSymbol.hierarchicalDocumentSymbolSupport");
    Text result = text_create(arena);
    json_begin_object(&result, NULL);
    add_capabilities(&result, session->language, client);
    json_begin_object(&result, "serverInfo");
    json_add_string(&result, "name", session->language->name);
    json_add_string(&result, "version", PROJECT_VERSION);
    json_end_object(&result);
    json_end_object(&result);
    rpc_respond(&session->out, call->id, result.bytes);
}

static void shut_down(Session *session, const Call *call)
{
    session->state = SESSION_SHUT_DOWN;
    while (session->documents.count > 0) {
        Document *document = VECTOR_POP(&session->documents);
        answer_pending(session, document, NULL, RPC_REQUEST_CANCELLED);
        document_destroy(document);
    }
    rpc_respond(&session->out, call->id, "null");
}

/* The document that a request is about, with its position or range; or NULL, once it is refused. */
static Document *read_subject(Session *session, const Call *call, Needs needs, EditorRange *range)
{
    Document *document = find_document(session, call->params);
    const char *problem = document ? NULL : "no such document is open";
    *range = (EditorRange){{0, 0}, {INT_MAX, 0}};
    if (needs == NEEDS_RANGE && !read_range(call->params, "range", range))
        problem = "the request needs a range";
    if ((needs == NEEDS_POSITION || needs == NEEDS_NEW_NAME) &&
        !read_position(call->params, "position", &range->start))
        problem = "the request needs a position";
    if (needs == NEEDS_NEW_NAME && !json_find_string(call->params, "newName"))
        problem = "the request needs a new name";
    if (problem)
        rpc_refuse(&session->out, call->id, RPC_INVALID_PARAMS, problem);
    return problem ? NULL : document;
}

static bool wants_quick_fixes(const Json *params)
{
    const Json *kinds = json_find_kind(params, "context.only", JSON_ARRAY);
    for (int i = 0; kinds && i < kinds->parts.count; i++) {
        const char *kind = json_find_string(&kinds->parts.items[i], "");
        if (kind && (!*kind || strcmp(kind, "quickfix") == 0))
            return true;
    }
    return !kinds;
}

static void ask_for_fixes(Session *session, const Call *call)
{
    PendingRequest request = {0};
    request.document = read_subject(session, call, NEEDS_RANGE, &request.range);
    if (!request.document)
        return;
    if (!wants_quick_fixes(call->params)) {
        rpc_respond(&session->out, call->id, "[]");
        return;
    }
    request.arena = arena_create();
    request.id = arena_copy_string(request.arena, call->id);
    VECTOR_PUSH(session->arena, &session->pending, request);
    if (is_checked(request.document))
        answer_pending(session, request.document, NULL, RPC_NO_ERROR);
}

static void use_feature(Session *session, const Call *call, const FeatureRow *feature)
{
    EditorRange range;
    Document *document = read_subject(session, call, feature->needs, &range);
    if (!document)
        return;
    document_analyze(document, session->language);
    const PositionMap *positions = &document->positions;
    const Span at = {positions->source, source_offset(positions, range.start),
                     source_offset(positions, range.end)};
    const Request request = {.language = session->language,
                             .uri = document->uri,
                             .positions = positions,
                             .index = &document->index,
                             .params = call->params,
                             .at = at,
                             .nests_symbols = session->nests_symbols,
                             .arena = arena_create()};
    Text result = text_create(request.arena);
    const char *refusal = feature->answer(&request, &result);
    if (refusal)
        rpc_refuse(&session->out, call->id, RPC_REQUEST_FAILED, refusal);
    else
        rpc_respond(&session->out, call->id, result.bytes);
    arena_destroy(request.arena);
}

static void take_request(Session *session, const Call *call, Arena *arena)
{
    const bool initializes = strcmp(call->method, "initialize") == 0;
    const FeatureRow *feature = NULL;
    for (int i = 0; i < COUNT_OF(features); i++)
        if (strcmp(call->method, features[i].method) == 0)
            feature = &features[i];

    if (session->state == SESSION_NEW && initializes)
        initialize(session, call, arena);
    else if (session->state == SESSION_NEW)
        rpc_refuse(&session->out, call->id, RPC_SERVER_NOT_INITIALIZED, "initialize comes first");
    else if (session->state == SESSION_SHUT_DOWN || initializes)
        rpc_refuse(&session->out, call->id, RPC_INVALID_REQUEST,
                   initializes ? "the session has begun already" : "the session is shut down");
    else if (strcmp(call->method, "shutdown") == 0)
        shut_down(session, call);
    else if (strcmp(call->method, "textDocument/codeAction") == 0)
        ask_for_fixes(session, call);
    else if (feature)
        use_feature(session, call, feature);
    else
        rpc_refuse(&session->out, call->id, RPC_METHOD_NOT_FOUND,
                   arena_format(arena, "there is no method %s", call->method));
}

static void take_call(Session *session, const Call *call, Arena *arena)
{
    if (call->error)
        rpc_refuse(&session->out, call->id, call->error, call->problem);
    else if (!call->method)
        return; /* a response, though the server asks nothing */
    else if (call->id)
        take_request(session, call, arena);
    else if (strcmp(call->method, "exit") == 0)
        session->has_exited = true;
    else if (session->state == SESSION_RUNNING)
        take_notification(session, call, arena);
}

/* All the messages that have come are read first, so that no work goes into a request that one of
 * them cancels. */
void session_receive(Session *session, const char *bytes, size_t length)
{
    Arena *arena = arena_create();
    VECTOR(Call) calls = {0};
    frame_reader_add(&session->frames, bytes, length);
    for (Frame frame; (frame = frame_reader_next(&session->frames)).kind != FRAME_INCOMPLETE;) {
        const Call call = rpc_read(frame, arena);
        const bool cancels = call.method && strcmp(call.method, "$/cancelRequest") == 0;
        const char *id = cancels ? rpc_id(call.params, arena) : NULL;
        for (int i = 0; id && i < calls.count; i++)
            if (calls.items[i].method && calls.items[i].id && strcmp(calls.items[i].id, id) == 0)
                calls.items[i] = (Call){id, NULL, NULL, RPC_REQUEST_CANCELLED, "cancelled"};
        VECTOR_PUSH(arena, &calls, call);
    }
    for (int i = 0; i < calls.count && !session->has_exited; i++)
        take_call(session, &calls.items[i], arena);
    arena_destroy(arena);
}
