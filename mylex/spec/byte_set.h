/* A set of bytes, or of byte classes, small enough to be a value. A zeroed set is empty. */
#ifndef MYLEX_SPEC_BYTE_SET_H
#define MYLEX_SPEC_BYTE_SET_H

#include "common/bitset.h"

enum { BYTE_COUNT = 256, BYTE_SET_WORDS = BYTE_COUNT / BITSET_WORD_BITS };

typedef struct {
    uint64_t words[BYTE_SET_WORDS];
} ByteSet;

static inline bool byte_set_has(const ByteSet *set, int byte)
{
    return (set->words[(unsigned)byte / BITSET_WORD_BITS] & bitset_mask(byte)) != 0;
}

static inline void byte_set_add(ByteSet *set, int byte)
{
    set->words[(unsigned)byte / BITSET_WORD_BITS] |= bitset_mask(byte);
}

static inline ByteSet byte_set_range(int first, int last)
{
    ByteSet set = {0};
    for (int byte = first; byte <= last; byte++)
        byte_set_add(&set, byte);
    return set;
}

static inline bool byte_set_is_empty(const ByteSet *set)
{
    return (set->words[0] | set->words[1] | set->words[2] | set->words[3]) == 0;
}

/* The same members, for the functions of bitset.h. */
static inline Bitset byte_set_bits(ByteSet *set)
{
    return (Bitset){set->words, BYTE_SET_WORDS};
}

static inline int byte_set_count(ByteSet set)
{
    return bitset_count(byte_set_bits(&set));
}

/* The lowest member, or -1. */
static inline int byte_set_first(ByteSet set)
{
    return bitset_next(byte_set_bits(&set), 0);
}

#endif
