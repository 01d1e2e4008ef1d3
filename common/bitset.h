/* A set of small integers, with a size fixed at creation.
 *
 * A Bitset is a handle, passed by value: copies share their words. Operations on two sets need
 * both to have the same size.
 */
#ifndef COMMON_BITSET_H
#define COMMON_BITSET_H

#include "common/arena.h"

#include <stdbool.h>
#include <stdint.h>

enum { BITSET_WORD_BITS = 64 };

typedef struct {
    uint64_t *words;
    int word_count;
} Bitset;

/* An empty set that can hold 0 to size - 1. */
Bitset bitset_create(Arena *arena, int size);
/* `count` such sets, next to each other in memory. */
Bitset *bitset_create_array(Arena *arena, int count, int size);
Bitset bitset_clone(Arena *arena, Bitset set);

void bitset_clear(Bitset set);
void bitset_copy(Bitset target, Bitset source);
/* Adds the source's members, and tells whether the target grew. */
bool bitset_union(Bitset target, Bitset source);
void bitset_intersect(Bitset target, Bitset source);
void bitset_subtract(Bitset target, Bitset source);

bool bitset_is_empty(Bitset set);
bool bitset_equals(Bitset a, Bitset b);
bool bitset_overlaps(Bitset a, Bitset b);
int bitset_count(Bitset set);

static inline uint64_t bitset_mask(int member)
{
    return (uint64_t)1 << ((unsigned)member % BITSET_WORD_BITS);
}

static inline bool bitset_has(Bitset set, int member)
{
    return (set.words[(unsigned)member / BITSET_WORD_BITS] & bitset_mask(member)) != 0;
}

static inline void bitset_add(Bitset set, int member)
{
    set.words[(unsigned)member / BITSET_WORD_BITS] |= bitset_mask(member);
}

static inline void bitset_remove(Bitset set, int member)
{
    set.words[(unsigned)member / BITSET_WORD_BITS] &= ~bitset_mask(member);
}

/* The position of the lowest bit of a word that is not zero. */
static inline int lowest_bit(uint64_t word)
{
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    int position = 0;
    for (; (word & 1) == 0; word >>= 1)
        position++;
    return position;
#endif
}

/* The least member that is `from` or more, or -1. */
static inline int bitset_next(Bitset set, int from)
{
    int index = (int)((unsigned)from / BITSET_WORD_BITS);
    if (index >= set.word_count)
        return -1;
    uint64_t word = set.words[index] & ~(bitset_mask(from) - 1);
    while (word == 0) {
        if (++index == set.word_count)
            return -1;
        word = set.words[index];
    }
    return index * BITSET_WORD_BITS + lowest_bit(word);
}

/* Declares `member`, which takes each member in ascending order. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a declaration */
#define BITSET_FOR_EACH(member, set) \
    for (int member = bitset_next((set), 0); member >= 0; member = bitset_next((set), member + 1))
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
