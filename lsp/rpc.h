/* JSON-RPC 2.0: requests, notifications and responses, each in a frame. */
#ifndef LSP_RPC_H
#define LSP_RPC_H

#include "lsp/frames.h"
#include "lsp/json/value.h"

typedef enum {
    RPC_NO_ERROR = 0,
    RPC_PARSE_ERROR = -32700,
    RPC_INVALID_REQUEST = -32600,
    RPC_METHOD_NOT_FOUND = -32601,
    RPC_INVALID_PARAMS = -32602,
    RPC_SERVER_NOT_INITIALIZED = -32002,
    RPC_REQUEST_CANCELLED = -32800,
    RPC_CONTENT_MODIFIED = -32801,
    RPC_REQUEST_FAILED = -32803
} RpcError;

typedef struct {
    const char *id;     /* as JSON; NULL in a notification */
    const char *method; /* NULL in a response, and in a faulty message */
    const Json *params; /* or NULL */
    RpcError error;     /* what a faulty message is to be answered with */
    const char *problem;
} Call;

Call rpc_read(Frame frame, Arena *arena);
/* The member "id" as JSON, or NULL unless it is a number or a string. */
const char *rpc_id(const Json *object, Arena *arena);

/* Results and parameters are given as JSON. An error's id may be NULL. */
void rpc_respond(Text *out, const char *id, const char *result);
void rpc_refuse(Text *out, const char *id, RpcError error, const char *problem);
void rpc_notify(Text *out, const char *method, const char *params);

#endif
