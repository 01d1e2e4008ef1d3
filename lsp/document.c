#include "lsp/document.h"

#include "lsp/frames.h"

Document *document_create(const char *uri)
{
    Arena *arena = arena_create();
    Document *document = NEW(arena, Document);
    *document = (Document){arena, arena_copy_string(arena, uri), text_create(arena),
                           .knowledge = arena_create()};
    return document;
}

void document_destroy(Document *document)
{
    arena_destroy(document->knowledge);
    arena_destroy(document->arena);
}

static void forget(Document *document)
{
    arena_destroy(document->knowledge);
    *document = (Document){document->arena,   document->uri,      document->text,
                           document->version, document->revision, arena_create()};
}

bool document_change(Document *document, const Json *change)
{
    Text *text = &document->text;
    const Json *inserted = json_find_kind(change, "text", JSON_STRING);
    size_t begin = 0, end = text->length;
    EditorRange range;
    if (read_range(change, "range", &range)) {
        begin = editor_offset(text, range.start);
        end = editor_offset(text, range.end);
    } else if (json_find(change, "range") && !json_find_kind(change, "range", JSON_NULL)) {
        return false;
    }
    if (!inserted || text->length - (end - begin) + inserted->text.length > MAX_BODY_SIZE)
        return false;

    forget(document);
    const size_t rest_length = text->length - end;
    const char *rest = arena_string(document->knowledge, text->bytes + end, rest_length);
    text_truncate(text, begin);
    text_add_bytes(text, inserted->text.bytes, inserted->text.length);
    text_add_bytes(text, rest, rest_length);
    return true;
}

void document_read(Document *document, const Language *language)
{
    if (document->layout.source)
        return;
    Arena *arena = document->knowledge;
    document->layout = layout_of(base_name(document->uri), &document->text, arena);
    document->index = language->index(language->settings, document->layout.source, arena);
}
