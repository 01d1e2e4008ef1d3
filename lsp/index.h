/* What the names in a file mean, in terms that serve both languages.
 *
 * An entity is a thing with a name, and an occurrence is a place that names one. Definition,
 * references, rename, the outline and semantic tokens need no more than this.
 */
#ifndef LSP_INDEX_H
#define LSP_INDEX_H

#include "common/interner.h"
#include "common/source.h"

/* What a stretch of text is, for its colour and its icon. */
typedef enum {
    KIND_NONE,
    KIND_NONTERMINAL,
    KIND_TOKEN,
    KIND_LITERAL, /* an alias or a character, or the value of an option */
    KIND_PARAMETER,
    KIND_LABEL, /* [label], or a reference such as $1 */
    KIND_DEFINITION,
    KIND_CONDITION,
    KIND_DIRECTIVE,
    KIND_OPTION,
    KIND_TYPE,
    KIND_PATTERN,
    KIND_NUMBER,
    KIND_COMMENT,
    KIND_COUNT
} Kind;

typedef int32_t EntityId;
enum { NO_ENTITY = -1 };

/* "Go to definition" leads to an entity's occurrences of the highest role that it has. */
typedef enum { USE, DECLARATION, DEFINITION } OccurrenceRole;

typedef struct {
    const char *name;
    Kind kind;
    int family;          /* its name space, by the language's own numbers */
    Span scope;          /* where the name has this meaning; NO_SPAN for everywhere */
    EntityId meaning;    /* the entity itself, or for an alias its token */
    OccurrenceRole role; /* the highest among its occurrences */
    Span home;           /* the first occurrence with that role */
    Span extent;         /* of the whole definition; NO_SPAN keeps it out of the outline */
    bool is_in_code;     /* C names it, so its name must stay an identifier */
} Entity;

typedef struct {
    Span span;
    EntityId entity;
    OccurrenceRole role;
} Occurrence;

typedef struct {
    const Source *source;
    const void *reading; /* what the language has read, for its own functions */
    Arena *arena;
    Interner keys;                  /* by EntityId */
    VECTOR(Entity) entities;        /* by EntityId */
    VECTOR(Occurrence) occurrences; /* in order, once the index is finished; none overlap */
    unsigned char *kinds;           /* by offset: a Kind, for the text outside occurrences */
    bool *is_taken;                 /* by offset: an occurrence covers it */
} Index;

Index index_create(const Source *source, const void *reading, Arena *arena);

/* NO_ENTITY if there is none. */
EntityId index_find(const Index *index, int family, Span scope, const char *name);
/* The entity with that name, which is made with this kind if there is none. */
EntityId index_enter(Index *index, int family, Span scope, const char *name, Kind kind);
/* Adds an occurrence, unless the span is empty or overlaps an earlier one. */
void index_add(Index *index, EntityId entity, Span span, OccurrenceRole role);
/* These give a kind to text that is no occurrence. */
void index_paint(Index *index, Span span, Kind kind);
void index_paint_comments(Index *index, Span span); /* to the C comments in the span */
/* Puts the occurrences in order, after the last index_add. */
void index_finish(Index *index);

/* The occurrence under a cursor or just before it, or NULL. */
const Occurrence *index_occurrence_at(const Index *index, int offset);

static inline Entity *index_entity(const Index *index, EntityId entity)
{
    return &index->entities.items[entity];
}

static inline bool is_in_scope(const Entity *entity, int offset)
{
    return !entity->scope.source || span_touches(entity->scope, offset);
}

#endif
