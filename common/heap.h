/* A binary heap. It gives up the entry with the least key first, and of equals the one with the
 * least value, so the order never depends on that of the pushes. A zeroed heap is empty. */
#ifndef COMMON_HEAP_H
#define COMMON_HEAP_H

#include "common/vector.h"

#include <stdint.h>

typedef struct {
    int64_t key;
    int value; /* most often an index into a vector of the caller's */
} HeapEntry;

typedef VECTOR(HeapEntry) Heap;

void heap_push(Arena *arena, Heap *heap, int64_t key, int value);
HeapEntry heap_pop(Heap *heap);

#endif
