#include "mylex/unicode/char_set.h"

#include <stdlib.h>

static int compare_ranges(const void *a, const void *b)
{
    return ((const CharRange *)a)->first - ((const CharRange *)b)->first;
}

CharSet char_set_from(CharRanges ranges)
{
    if (ranges.count == 0)
        return (CharSet){0};
    qsort(ranges.items, (size_t)ranges.count, sizeof(CharRange), compare_ranges);
    int count = 1;
    for (int i = 1; i < ranges.count; i++) {
        CharRange *kept = &ranges.items[count - 1];
        if (ranges.items[i].first > kept->last + 1)
            ranges.items[count++] = ranges.items[i];
        else if (ranges.items[i].last > kept->last)
            kept->last = ranges.items[i].last;
    }
    return (CharSet){ranges.items, count};
}

CharSet char_set_range(CodePoint first, CodePoint last, Arena *arena)
{
    CharRange range = {first, last};
    return (CharSet){COPY_ARRAY(arena, CharRange, &range, 1), 1};
}

void char_ranges_add_set(CharRanges *ranges, CharSet set, Arena *arena)
{
    for (int i = 0; i < set.count; i++)
        VECTOR_PUSH(arena, ranges, set.ranges[i]);
}

CharSet char_set_union(CharSet a, CharSet b, Arena *arena)
{
    CharRanges both = {0};
    char_ranges_add_set(&both, a, arena);
    char_ranges_add_set(&both, b, arena);
    return char_set_from(both);
}

CharSet char_set_complement(CharSet set, CodePoint last, Arena *arena)
{
    CharRanges gaps = {0};
    CodePoint from = 0;
    for (int i = 0; i < set.count; i++) {
        if (from < set.ranges[i].first)
            VECTOR_PUSH(arena, &gaps, (CharRange){from, set.ranges[i].first - 1});
        from = set.ranges[i].last + 1;
    }
    if (from <= last)
        VECTOR_PUSH(arena, &gaps, (CharRange){from, last});
    return (CharSet){gaps.items, gaps.count};
}

CharSet char_set_difference(CharSet a, CharSet b, Arena *arena)
{
    CharSet outside_a = char_set_complement(a, LAST_CODE_POINT, arena);
    return char_set_complement(char_set_union(outside_a, b, arena), LAST_CODE_POINT, arena);
}

const CharRange *char_set_seek(CharSet set, CodePoint character)
{
    int low = 0;
    int high = set.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (set.ranges[middle].last < character)
            low = middle + 1;
        else
            high = middle;
    }
    return low < set.count ? &set.ranges[low] : NULL;
}

bool char_set_has(CharSet set, CodePoint character)
{
    const CharRange *range = char_set_seek(set, character);
    return range && range->first <= character;
}
