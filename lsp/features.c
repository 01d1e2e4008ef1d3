#include "lsp/features.h"

#include "common/json.h"

#include <string.h>

/* The protocol's nearest words, and its numbers for SymbolKind and CompletionItemKind. */
static const struct {
    const char *token_type;
    int symbol_kind, completion_kind;
} kinds[KIND_COUNT] = {
    [KIND_NONTERMINAL] = {"function", 12, 3}, [KIND_TOKEN] = {"enumMember", 22, 20},
    [KIND_LITERAL] = {"string", 15, 12},      [KIND_PARAMETER] = {"parameter", 26, 25},
    [KIND_LABEL] = {"variable", 13, 6},       [KIND_DEFINITION] = {"macro", 14, 21},
    [KIND_CONDITION] = {"namespace", 3, 9},   [KIND_DIRECTIVE] = {"keyword", 20, 14},
    [KIND_OPTION] = {"property", 7, 10},      [KIND_TYPE] = {"type", 5, 7},
    [KIND_PATTERN] = {"regexp", 15, 1},       [KIND_NUMBER] = {"number", 16, 12},
    [KIND_COMMENT] = {"comment", 15, 1},
};

static const char *answer_null(Text *out)
{
    json_add_literal(out, NULL, "null");
    return NULL;
}

const char *answer_hover(const Request *request, Text *out)
{
    const Hover hover = request->language->hover(request->index, request->at.begin, request->arena);
    if (!hover.text)
        return answer_null(out);
    json_begin_object(out, NULL);
    json_begin_object(out, "contents");
    json_add_string(out, "kind", "plaintext");
    json_add_string(out, "value", hover.text);
    json_end_object(out);
    add_range(out, "range", editor_range(request->positions, hover.span));
    json_end_object(out);
    return NULL;
}

const char *answer_completion(const Request *request, Text *out)
{
    const Completions completions =
        request->language->complete(request->index, request->at.begin, request->arena);
    json_begin_array(out, NULL);
    VECTOR_FOR_EACH (const Completion, choice, &completions.choices) {
        json_begin_object(out, NULL);
        json_add_string(out, "label", choice->label);
        json_add_number(out, "kind", kinds[choice->kind].completion_kind);
        if (choice->detail)
            json_add_string(out, "detail", choice->detail);
        add_text_edit(out, "textEdit", request->positions,
                      (TextEdit){completions.word, choice->label});
        json_end_object(out);
    }
    json_end_array(out);
    return NULL;
}

/* Navigation, for which an alias and its token are one thing. */

static EntityId meaning_of(const Index *index, const Occurrence *occurrence)
{
    return occurrence ? index_entity(index, occurrence->entity)->meaning : NO_ENTITY;
}

static EntityId meaning_at_cursor(const Request *request)
{
    return meaning_of(request->index, index_occurrence_at(request->index, request->at.begin));
}

static bool is_defining(const Index *index, const Occurrence *occurrence)
{
    return occurrence->role != USE &&
           occurrence->role == index_entity(index, occurrence->entity)->role;
}

const char *answer_definition(const Request *request, Text *out)
{
    const EntityId meaning = meaning_at_cursor(request);
    json_begin_array(out, NULL);
    VECTOR_FOR_EACH (const Occurrence, occurrence, &request->index->occurrences)
        if (occurrence->entity == meaning && is_defining(request->index, occurrence))
            add_location(out, NULL, request->uri,
                         editor_range(request->positions, occurrence->span));
    json_end_array(out);
    return NULL;
}

const char *answer_references(const Request *request, Text *out)
{
    const Index *index = request->index;
    const EntityId meaning = meaning_at_cursor(request);
    const bool with_definitions = json_is_true(request->params, "context.includeDeclaration");
    json_begin_array(out, NULL);
    VECTOR_FOR_EACH (const Occurrence, occurrence, &index->occurrences)
        if (meaning_of(index, occurrence) == meaning &&
            (with_definitions || occurrence->role == USE))
            add_location(out, NULL, request->uri,
                         editor_range(request->positions, occurrence->span));
    json_end_array(out);
    return NULL;
}

const char *answer_highlights(const Request *request, Text *out)
{
    enum { HIGHLIGHT_READ = 2, HIGHLIGHT_WRITE = 3 };
    const EntityId meaning = meaning_at_cursor(request);
    json_begin_array(out, NULL);
    VECTOR_FOR_EACH (const Occurrence, occurrence, &request->index->occurrences) {
        if (meaning_of(request->index, occurrence) != meaning)
            continue;
        json_begin_object(out, NULL);
        add_range(out, "range", editor_range(request->positions, occurrence->span));
        json_add_number(out, "kind", occurrence->role == USE ? HIGHLIGHT_READ : HIGHLIGHT_WRITE);
        json_end_object(out);
    }
    json_end_array(out);
    return NULL;
}

/* Rename, which changes one spelling: an alias, or its token. */

const char *answer_prepare_rename(const Request *request, Text *out)
{
    const Index *index = request->index;
    const Occurrence *occurrence = index_occurrence_at(index, request->at.begin);
    if (!occurrence)
        return answer_null(out);
    add_range(out, NULL, editor_range(request->positions, occurrence->span));
    return request->language->refuse_rename(index, index_entity(index, occurrence->entity), NULL,
                                            request->arena);
}

static bool scopes_overlap(const Entity *a, const Entity *b)
{
    return !a->scope.source || !b->scope.source ||
           (a->scope.begin < b->scope.end && b->scope.begin < a->scope.end);
}

static bool is_name_taken(const Index *index, const Entity *entity, const char *name)
{
    VECTOR_FOR_EACH (const Entity, other, &index->entities)
        if (other != entity && other->family == entity->family && scopes_overlap(entity, other) &&
            strcmp(other->name, name) == 0)
            return true;
    return false;
}

const char *answer_rename(const Request *request, Text *out)
{
    const Index *index = request->index;
    const Occurrence *chosen = index_occurrence_at(index, request->at.begin);
    if (!chosen)
        return "there is no name here";
    const Entity *entity = index_entity(index, chosen->entity);
    const char *name = json_find_string(request->params, "newName");
    if (entity->name[0] == '"' && name[0] != '"')
        name = arena_format(request->arena, "\"%s\"", name);
    const char *refusal = request->language->refuse_rename(index, entity, name, request->arena);
    if (refusal)
        return refusal;
    if (is_name_taken(index, entity, name))
        return arena_format(request->arena, "the name %s is taken", name);

    EditList edits = {0};
    VECTOR_FOR_EACH (const Occurrence, occurrence, &index->occurrences)
        if (occurrence->entity == chosen->entity)
            VECTOR_PUSH(request->arena, &edits, (TextEdit){occurrence->span, name});
    add_workspace_edit(out, NULL, request->uri, request->positions, edits);
    return NULL;
}

/* The outline. */

static void add_symbol(const Request *request, const Entity *entity, Text *out)
{
    Span extent = entity->extent;
    extent.begin = extent.begin < entity->home.begin ? extent.begin : entity->home.begin;
    extent.end = extent.end > entity->home.end ? extent.end : entity->home.end;
    json_begin_object(out, NULL);
    json_add_string(out, "name", entity->name);
    json_add_number(out, "kind", kinds[entity->kind].symbol_kind);
    if (request->nests_symbols) {
        add_range(out, "range", editor_range(request->positions, extent));
        add_range(out, "selectionRange", editor_range(request->positions, entity->home));
    } else {
        add_location(out, "location", request->uri, editor_range(request->positions, extent));
    }
    json_end_object(out);
}

const char *answer_outline(const Request *request, Text *out)
{
    json_begin_array(out, NULL);
    VECTOR_FOR_EACH (const Occurrence, occurrence, &request->index->occurrences) {
        const Entity *entity = index_entity(request->index, occurrence->entity);
        if (entity->extent.source && entity->home.begin == occurrence->span.begin)
            add_symbol(request, entity, out);
    }
    json_end_array(out);
    return NULL;
}

/* Semantic tokens. */

enum { IS_DEFINING = 0x80 };

void add_token_legend(Text *out, const char *key)
{
    json_begin_object(out, key);
    json_begin_array(out, "tokenTypes");
    for (int kind = KIND_NONE + 1; kind < KIND_COUNT; kind++)
        json_add_string(out, NULL, kinds[kind].token_type);
    json_end_array(out);
    json_add_literal(out, "tokenModifiers", "[\"definition\"]");
    json_end_object(out);
}

/* By offset: a Kind, perhaps with IS_DEFINING. */
static const unsigned char *colors_of(const Index *index, Arena *arena)
{
    const Source *source = index->source;
    unsigned char *colors = COPY_ARRAY(arena, unsigned char, index->kinds, source->length + 1);
    VECTOR_FOR_EACH (const Occurrence, occurrence, &index->occurrences) {
        const int kind = (int)index_entity(index, occurrence->entity)->kind;
        memset(colors + occurrence->span.begin,
               is_defining(index, occurrence) ? kind | IS_DEFINING : kind,
               (size_t)span_length(occurrence->span));
    }
    for (int at = 0; at < source->length; at++)
        if (source->text[at] == '\n' || source->text[at] == '\r')
            colors[at] = KIND_NONE;
    return colors;
}

/* Each run of one colour is five numbers, and its place is given from that of the one before. */
const char *answer_semantic_tokens(const Request *request, Text *out)
{
    const unsigned char *colors = colors_of(request->index, request->arena);
    json_begin_object(out, NULL);
    json_begin_array(out, "data");
    EditorPosition previous = {0, 0};
    for (int begin = 0, end = 0; begin < request->at.end; begin = end) {
        while (end < request->positions->length && colors[end] == colors[begin])
            end++;
        if (colors[begin] == KIND_NONE || end <= request->at.begin)
            continue;
        const EditorRange range =
            editor_range(request->positions, (Span){request->at.source, begin, end});
        const int lines = range.start.line - previous.line;
        json_add_number(out, NULL, lines);
        json_add_number(out, NULL, range.start.character - (lines == 0 ? previous.character : 0));
        json_add_number(out, NULL, range.end.character - range.start.character);
        json_add_number(out, NULL, (colors[begin] & ~IS_DEFINING) - (KIND_NONE + 1));
        json_add_number(out, NULL, (colors[begin] & IS_DEFINING) != 0);
        previous = range.start;
    }
    json_end_array(out);
    json_end_object(out);
    return NULL;
}
