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

void sort_distinct_ints(IntVector *vector)
{
    sort_ints(vector->items, vector->count);
    int kept = 0;
    for (int i = 0; i < vector->count; i++)
        if (kept == 0 || vector->items[kept - 1] != vector->items[i])
            vector->items[kept++] = vector->items[i];
    vector->count = kept;
}

void reverse_ints(int *items, int count)
{
    for (int low = 0, high = count - 1; low < high; low++, high--) {
        const int item = items[low];
        items[low] = items[high];
        items[high] = item;
    }
}

int search_ints(const int *items, int count, int value)
{
    int low = 0, high = count;
    while (high - low > 1) {
        const int middle = low + (high - low) / 2;
        if (items[middle] <= value)
            low = middle;
        else
            high = middle;
    }
    return low;
}
