/* One client's session, with no input or output of its own: bytes go in, and bytes come out.
 *
 * Requests are answered at once, from the index. Checking a file can take long, so the caller has
 * that done elsewhere and brings the findings. Only a request for quick fixes waits for them.
 */
#ifndef LSP_SESSION_H
#define LSP_SESSION_H

#include "lsp/document.h"
#include "lsp/rpc.h"

typedef enum { SESSION_NEW, SESSION_RUNNING, SESSION_SHUT_DOWN } SessionState;

/* A request for quick fixes that waits for the document's final findings. */
typedef struct {
    Arena *arena;
    const char *id;
    const Document *document;
    EditorRange range;
} PendingRequest;

typedef struct {
    const Language *language;
    Arena *arena;
    FrameReader frames;
    Text out; /* for the caller to send, and then to empty */
    SessionState state;
    bool has_exited;
    bool nests_symbols; /* the client takes the outline as DocumentSymbols */
    VECTOR(Document *) documents;
    long last_revision;
    VECTOR(PendingRequest) pending;
} Session;

Session session_create(const Language *language);
void session_destroy(Session *session);

void session_receive(Session *session, const char *bytes, size_t length);

/* Of the documents without final findings, the one that was edited last; or NULL. */
Document *session_unchecked(const Session *session);
/* Final findings are published at once. Others wait for session_publish, as better may come. */
void session_accept_findings(Session *session, Document *document, const char *line, size_t length);
void session_publish(Session *session, Document *document);

#endif
