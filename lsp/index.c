#include "lsp/index.h"

#include "common/c_code.h"

#include <stdlib.h>
#include <string.h>

Index index_create(const Source *source, const void *reading, Arena *arena)
{
    return (Index){.source = source,
                   .reading = reading,
                   .arena = arena,
                   .keys = interner_create(arena),
                   .kinds = NEW_ARRAY(arena, unsigned char, source->length + 1),
                   .is_taken = NEW_ARRAY(arena, bool, source->length + 1)};
}

static InternedKey key_of(int family, Span scope, const char *name, Arena *arena)
{
    const int numbers[] = {family, scope.source ? scope.begin : -1};
    const size_t size = sizeof numbers + strlen(name) + 1;
    char *bytes = NEW_ARRAY(arena, char, size);
    memcpy(bytes, numbers, sizeof numbers);
    memcpy(bytes + sizeof numbers, name, size - sizeof numbers);
    return (InternedKey){bytes, size};
}

EntityId index_find(const Index *index, int family, Span scope, const char *name)
{
    const InternedKey key = key_of(family, scope, name, index->arena);
    const int id = interner_find(&index->keys, key.bytes, key.size);
    return id == NOT_INTERNED ? NO_ENTITY : id;
}

EntityId index_enter(Index *index, int family, Span scope, const char *name, Kind kind)
{
    const InternedKey key = key_of(family, scope, name, index->arena);
    const EntityId id = interner_add(&index->keys, key.bytes, key.size);
    if (id == index->entities.count)
        VECTOR_PUSH(index->arena, &index->entities, (Entity){name, kind, family, scope, id});
    return id;
}

void index_add(Index *index, EntityId entity, Span span, OccurrenceRole role)
{
    const size_t length = (size_t)span_length(span);
    if (length == 0 || memchr(index->is_taken + span.begin, true, length))
        return;
    memset(index->is_taken + span.begin, true, length);
    VECTOR_PUSH(index->arena, &index->occurrences, (Occurrence){span, entity, role});

    Entity *named = index_entity(index, entity);
    if (!named->home.source || role > named->role ||
        (role == named->role && span.begin < named->home.begin)) {
        named->role = role;
        named->home = span;
    }
}

void index_paint(Index *index, Span span, Kind kind)
{
    if (span_length(span) > 0)
        memset(index->kinds + span.begin, (int)kind, (size_t)span_length(span));
}

void index_paint_comments(Index *index, Span span)
{
    for (CToken token; span.begin < span.end && (token = c_take_token(&span)).kind != C_END;)
        if (token.kind == C_COMMENT)
            index_paint(index, token.span, KIND_COMMENT);
}

static int compare_occurrences(const void *left, const void *right)
{
    const Occurrence *a = left, *b = right;
    return a->span.begin - b->span.begin;
}

void index_finish(Index *index)
{
    if (index->occurrences.count > 0)
        qsort(index->occurrences.items, (size_t)index->occurrences.count, sizeof(Occurrence),
              compare_occurrences);
}

const Occurrence *index_occurrence_at(const Index *index, int offset)
{
    const Occurrence *found = NULL;
    VECTOR_FOR_EACH (const Occurrence, occurrence, &index->occurrences)
        if (span_touches(occurrence->span, offset))
            found = occurrence;
    return found;
}
