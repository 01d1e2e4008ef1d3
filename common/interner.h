/* A hash table that numbers distinct byte strings 0, 1, 2… in order of first appearance.
 *
 * A key may be a name, a sorted array of integers, the words of a bit set or a struct without
 * padding. To map keys to values, keep a vector beside the interner, indexed by id. Nothing
 * observable depends on the hash function, so output is the same on every host.
 */
#ifndef COMMON_INTERNER_H
#define COMMON_INTERNER_H

#include "common/source.h"
#include "common/vector.h"

#include <stdbool.h>
#include <stdint.h>

enum { NOT_INTERNED = -1 };

typedef struct {
    const void *bytes; /* a lasting copy, aligned for any type and followed by a NUL */
    size_t size;
} InternedKey;

typedef struct InternerSlot InternerSlot;

typedef struct {
    Arena *arena;
    VECTOR(InternedKey) keys; /* by id */
    InternerSlot *slots;
    uint32_t slot_count; /* a power of two, more than twice the number of keys */
} Interner;

Interner interner_create(Arena *arena);

/* The key's id. A new key gets interner_count() as it was before the call. */
int interner_add(Interner *interner, const void *key, size_t size);
int interner_add_string(Interner *interner, const char *string);
int interner_add_span(Interner *interner, Span span);
/* The same, for a set: tells whether the key was new. */
bool interner_insert(Interner *interner, const void *key, size_t size);

/* The key's id, or NOT_INTERNED. */
int interner_find(const Interner *interner, const void *key, size_t size);
int interner_find_string(const Interner *interner, const char *string);
int interner_find_span(const Interner *interner, Span span);

static inline int interner_count(const Interner *interner)
{
    return interner->keys.count;
}

static inline InternedKey interner_key(const Interner *interner, int id)
{
    return interner->keys.items[id];
}

static inline const char *interner_string(const Interner *interner, int id)
{
    return interner->keys.items[id].bytes;
}

#endif
