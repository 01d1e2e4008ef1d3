#include "common/bitset.h"

#include <string.h>

static int words_for(int size)
{
    return (size + BITSET_WORD_BITS - 1) / BITSET_WORD_BITS;
}

static size_t bytes_of(Bitset set)
{
    return (size_t)set.word_count * sizeof *set.words;
}

Bitset bitset_create(Arena *arena, int size)
{
    return (Bitset){NEW_ARRAY(arena, uint64_t, words_for(size)), words_for(size)};
}

Bitset *bitset_create_array(Arena *arena, int count, int size)
{
    const int word_count = words_for(size);
    uint64_t *words = NEW_ARRAY(arena, uint64_t, (size_t)count * (size_t)word_count);
    Bitset *sets = NEW_ARRAY(arena, Bitset, count);
    for (int i = 0; i < count; i++, words += word_count)
        sets[i] = (Bitset){words, word_count};
    return sets;
}

Bitset bitset_clone(Arena *arena, Bitset set)
{
    return (Bitset){COPY_ARRAY(arena, uint64_t, set.words, set.word_count), set.word_count};
}

void bitset_clear(Bitset set)
{
    memset(set.words, 0, bytes_of(set));
}

void bitset_copy(Bitset target, Bitset source)
{
    memmove(target.words, source.words, bytes_of(target));
}

bool bitset_union(Bitset target, Bitset source)
{
    uint64_t added = 0;
    for (int i = 0; i < target.word_count; i++) {
        added |= source.words[i] & ~target.words[i];
        target.words[i] |= source.words[i];
    }
    return added != 0;
}

void bitset_intersect(Bitset target, Bitset source)
{
    for (int i = 0; i < target.word_count; i++)
        target.words[i] &= source.words[i];
}

void bitset_subtract(Bitset target, Bitset source)
{
    for (int i = 0; i < target.word_count; i++)
        target.words[i] &= ~source.words[i];
}

bool bitset_is_empty(Bitset set)
{
    return bitset_next(set, 0) < 0;
}

bool bitset_equals(Bitset a, Bitset b)
{
    return memcmp(a.words, b.words, bytes_of(a)) == 0;
}

bool bitset_overlaps(Bitset a, Bitset b)
{
    for (int i = 0; i < a.word_count; i++)
        if (a.words[i] & b.words[i])
            return true;
    return false;
}

int bitset_count(Bitset set)
{
    int count = 0;
    for (int i = 0; i < set.word_count; i++)
        for (uint64_t word = set.words[i]; word != 0; word &= word - 1)
            count++;
    return count;
}
