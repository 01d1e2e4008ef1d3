#include "lsp/document.h"

#include "lsp/frames.h"

Document *document_create(const char *uri)
{
    Arena *arena = arena_create();
    Document *document = NEW(arena, Document);
    *document = (Document){arena, arena_copy_string(arena, uri), text_create(arena),
                           .analysis = arena_create()};
    return document;
}

void document_destroy(Document *document)
{
    arena_destroy(document->analysis);
    arena_destroy(document->arena);
}

static void discard_analysis(Document *document)
{
    arena_destroy(document->analysis);
    *document = (Document){.arena = document->arena,
                           .uri = document->uri,
                           .text = document->text,
                           .version = document->version,
                           .revision = document->revision,
                           .analysis = arena_create()};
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

    discard_analysis(document);
    const size_t rest_length = text->length - end;
    const char *rest = arena_string(document->analysis, text->bytes + end, rest_length);
    text_truncate(text, begin);
    text_add_bytes(text, inserted->text.bytes, inserted->text.length);
    text_add_bytes(text, rest, rest_length);
    return true;
}

void document_analyze(Document *document, const Language *language)
{
    if (document->positions.source)
        return;
    Arena *arena = document->analysis;
    document->positions = position_map_of(base_name(document->uri), &document->text, arena);
    document->index = language->index(language->settings, document->positions.source, arena);
}
