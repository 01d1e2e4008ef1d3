#include "common/interner.h"

#include <string.h>

enum { FIRST_SLOT_COUNT = 16 };

/* Open addressing with linear probing. */
struct InternerSlot {
    uint32_t hash;
    int id_plus_one; /* 0 in a free slot */
};

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ (hash >> 32);
}

static uint32_t hash_bytes(const unsigned char *bytes, size_t size)
{
    uint64_t hash = size, word;
    for (; size >= sizeof word; bytes += sizeof word, size -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = mix(hash, word);
    }
    for (word = 0; size > 0; size--)
        word = word << 8 | *bytes++;
    return (uint32_t)mix(hash, word);
}

Interner interner_create(Arena *arena)
{
    return (Interner){.arena = arena,
                      .slots = NEW_ARRAY(arena, InternerSlot, FIRST_SLOT_COUNT),
                      .slot_count = FIRST_SLOT_COUNT};
}

/* The slot that holds the key, or the free one where it belongs. */
static InternerSlot *find_slot(const Interner *interner, uint32_t hash, const void *key,
                               size_t size)
{
    for (uint32_t index = hash;; index++) {
        InternerSlot *slot = &interner->slots[index & (interner->slot_count - 1)];
        if (slot->id_plus_one == 0)
            return slot;
        if (slot->hash != hash)
            continue;
        const InternedKey known = interner_key(interner, slot->id_plus_one - 1);
        if (known.size == size && (size == 0 || memcmp(known.bytes, key, size) == 0))
            return slot;
    }
}

static void double_slots(Interner *interner)
{
    const uint32_t count = 2 * interner->slot_count;
    InternerSlot *slots = NEW_ARRAY(interner->arena, InternerSlot, count);
    for (uint32_t old = 0; old < interner->slot_count; old++) {
        if (interner->slots[old].id_plus_one == 0)
            continue;
        uint32_t index = interner->slots[old].hash;
        while (slots[index & (count - 1)].id_plus_one != 0)
            index++;
        slots[index & (count - 1)] = interner->slots[old];
    }
    interner->slots = slots;
    interner->slot_count = count;
}

int interner_add(Interner *interner, const void *key, size_t size)
{
    const uint32_t hash = hash_bytes(key, size);
    InternerSlot *slot = find_slot(interner, hash, key, size);
    if (slot->id_plus_one != 0)
        return slot->id_plus_one - 1;

    const int id = interner_count(interner);
    const InternedKey copy = {arena_string(interner->arena, key, size), size};
    VECTOR_PUSH(interner->arena, &interner->keys, copy);
    *slot = (InternerSlot){hash, id + 1};
    if ((uint32_t)id + 1 >= interner->slot_count / 2)
        double_slots(interner);
    return id;
}

int interner_add_string(Interner *interner, const char *string)
{
    return interner_add(interner, string, strlen(string));
}

int interner_add_span(Interner *interner, Span span)
{
    return interner_add(interner, span_bytes(span), (size_t)span_length(span));
}

bool interner_insert(Interner *interner, const void *key, size_t size)
{
    const int known = interner_count(interner);
    return interner_add(interner, key, size) == known;
}

int interner_find(const Interner *interner, const void *key, size_t size)
{
    return find_slot(interner, hash_bytes(key, size), key, size)->id_plus_one - 1;
}

int interner_find_string(const Interner *interner, const char *string)
{
    return interner_find(interner, string, strlen(string));
}

int interner_find_span(const Interner *interner, Span span)
{
    return interner_find(interner, span_bytes(span), (size_t)span_length(span));
}
