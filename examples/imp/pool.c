#include "pool.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Allocation {
    struct Allocation *older;
    max_align_t data[];
} Allocation;

void *pool_allocate(Pool *pool, size_t size)
{
    Allocation *allocation = calloc(1, sizeof *allocation + size);
    if (!allocation) {
        fputs("imp: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    allocation->older = pool->newest;
    pool->newest = allocation;
    return allocation->data;
}

void *pool_copy(Pool *pool, const void *data, size_t size)
{
    void *copy = pool_allocate(pool, size);
    return size == 0 ? copy : memcpy(copy, data, size);
}

void pool_release(Pool *pool)
{
    while (pool->newest) {
        Allocation *allocation = pool->newest;
        pool->newest = allocation->older;
        free(allocation);
    }
}

/* Arrays double, so one is full exactly when its count is a power of two. */
void *pool_make_room(Pool *pool, void *items, int count, size_t item_size)
{
    if (count == 0)
        return pool_allocate(pool, item_size);
    if ((count & (count - 1)) != 0)
        return items;
    size_t size = (size_t)count * item_size;
    return memcpy(pool_allocate(pool, 2 * size), items, size);
}
