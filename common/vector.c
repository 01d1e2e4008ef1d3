#include "common/vector.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 4, INSERTION_SORT_LIMIT = 32 };

void *vector_grow(Arena *arena, void *items, int *capacity, size_t needed, size_t item_size)
{
    const size_t old_capacity = (size_t)*capacity;
    size_t new_capacity = old_capacity == 0 ? FIRST_CAPACITY : 2 * old_capacity;
    if (new_capacity < needed || new_capacity > INT_MAX)
        new_capacity = needed;
    if (new_capacity > INT_MAX || new_capacity > PTRDIFF_MAX / item_size)
        out_of_memory();
    *capacity = (int)new_capacity;
    return arena_grow(arena, items, old_capacity * item_size, new_capacity * item_size);
}

static int compare_ints(const void *left, const void *right)
{
    const int a = *(const int *)left, b = *(const int *)right;
    return (a > b) - (a < b);
}

void sort_ints(int *items, int count)
{
    if (count > INSERTION_SORT_LIMIT) {
        qsort(items, (size_t)count, sizeof *items, compare_ints);
        return;
    }
    for (int sorted = 1; sorted < count; sorted++) {
        const int item = items[sorted];
        int place = sorted;
        for (; place > 0 && items[place - 1] > item; place--)
            items[place] = items[place - 1];
        items[place] = item;
    }
}
