/* Sorts distinct small integers in time that follows their number more than their range: it is a
 * bit set, with a second one that says which words of the first are in use. */
#ifndef MYYACC_LR_SORTER_H
#define MYYACC_LR_SORTER_H

#include "common/bitset.h"

typedef struct {
    Bitset members;
    Bitset used_words;
} Sorter;

static inline Sorter sorter_create(Arena *arena, int size)
{
    Bitset members = bitset_create(arena, size);
    return (Sorter){members, bitset_create(arena, members.word_count)};
}

static inline void sorter_add(Sorter sorter, int member)
{
    bitset_add(sorter.members, member);
    bitset_add(sorter.used_words, (int)((unsigned)member / BITSET_WORD_BITS));
}

/* Moves the members to `sorted`, and returns their number. */
static inline int sorter_drain(Sorter sorter, int32_t *sorted)
{
    int count = 0;
    BITSET_FOR_EACH (index, sorter.used_words) {
        for (uint64_t word = sorter.members.words[index]; word != 0; word &= word - 1)
            sorted[count++] = index * BITSET_WORD_BITS + lowest_bit(word);
        sorter.members.words[index] = 0;
        bitset_remove(sorter.used_words, index);
    }
    return count;
}

#endif
