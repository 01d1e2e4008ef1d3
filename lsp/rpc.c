#include "lsp/rpc.h"

#include "common/json.h"

#include <string.h>

const char *rpc_id(const Json *object, Arena *arena)
{
    const Json *id = json_find(object, "id");
    if (!id || id->kind != JSON_STRING)
        return id && id->kind == JSON_NUMBER ? id->text.bytes : NULL;
    Text quoted = text_create(arena);
    json_add_bytes(&quoted, NULL, id->text.bytes, id->text.length);
    return quoted.bytes;
}

static Call faulty(const char *id, RpcError error, const char *problem)
{
    return (Call){id, .error = error, .problem = problem};
}

Call rpc_read(Frame frame, Arena *arena)
{
    if (frame.kind == FRAME_MALFORMED)
        return faulty(NULL, RPC_PARSE_ERROR, "a message must start with a Content-Length header");
    if (frame.kind == FRAME_OVERSIZED)
        return faulty(
            NULL, RPC_INVALID_REQUEST,
            arena_format(arena, "a message may have at most %d MiB", MAX_BODY_SIZE >> 20));
    const char *problem = NULL;
    const Json *message = json_read(frame.body, frame.length, arena, &problem);
    if (!message)
        return faulty(NULL, RPC_PARSE_ERROR,
                      arena_format(arena, "cannot read the JSON: %s", problem));

    const Call call = {rpc_id(message, arena), json_find_string(message, "method"),
                       json_find(message, "params")};
    const char *version = json_find_string(message, "jsonrpc");
    if (!version || strcmp(version, "2.0") != 0)
        return faulty(call.id, RPC_INVALID_REQUEST, "a message must be an object of JSON-RPC 2.0");
    if (!json_find(message, "method") &&
        (json_find(message, "result") || json_find(message, "error")))
        return call;
    if (!call.method)
        return faulty(call.id, RPC_INVALID_REQUEST, "the method must be a string");
    if (!call.id && json_find(message, "id"))
        return faulty(NULL, RPC_INVALID_REQUEST, "the id must be a number or a string");
    return call;
}

static Text begin_message(void)
{
    Text body = text_create(arena_create());
    json_begin_object(&body, NULL);
    json_add_string(&body, "jsonrpc", "2.0");
    return body;
}

static void send_message(Text *out, Text *body)
{
    json_end_object(body);
    frame_write(out, body);
    arena_destroy(body->arena);
}

void rpc_respond(Text *out, const char *id, const char *result)
{
    Text body = begin_message();
    json_add_literal(&body, "id", id);
    json_add_literal(&body, "result", result);
    send_message(out, &body);
}

void rpc_refuse(Text *out, const char *id, RpcError error, const char *problem)
{
    Text body = begin_message();
    json_add_literal(&body, "id", id ? id : "null");
    json_begin_object(&body, "error");
    json_add_number(&body, "code", error);
    json_add_string(&body, "message", problem);
    json_end_object(&body);
    send_message(out, &body);
}

void rpc_notify(Text *out, const char *method, const char *params)
{
    Text body = begin_message();
    json_add_string(&body, "method", method);
    json_add_literal(&body, "params", params);
    send_message(out, &body);
}
