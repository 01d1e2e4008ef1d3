/* A file that the editor has open. Its text comes from the editor, and never from the disk. */
#ifndef LSP_DOCUMENT_H
#define LSP_DOCUMENT_H

#include "lsp/language.h"
#include "lsp/positions.h"

typedef struct {
    Arena *arena; /* holds the document itself */
    const char *uri;
    Text text;
    int version;
    long revision; /* unlike any other text's in the session; the later, the higher */

    /* What has been worked out from this text. An edit frees all of it. */
    Arena *analysis;
    PositionMap positions; /* made with the index, when a request needs them */
    Index index;
    const Json *findings; /* the latest, or NULL */
    bool is_published;    /* the client has them */
} Document;

Document *document_create(const char *uri);
void document_destroy(Document *document);

/* Applies a TextDocumentContentChangeEvent, unless it is malformed or makes the text too long. */
bool document_change(Document *document, const Json *change);
/* Makes the position map and the index, if they are not there. */
void document_analyze(Document *document, const Language *language);

#endif
