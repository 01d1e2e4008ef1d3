#include "common/heap.h"

#include <stdbool.h>

static bool precedes(HeapEntry a, HeapEntry b)
{
    return a.key != b.key ? a.key < b.key : a.value < b.value;
}

void heap_push(Arena *arena, Heap *heap, int64_t key, int value)
{
    HeapEntry entry = {key, value};
    VECTOR_PUSH(arena, heap, entry);
    int at = heap->count - 1;
    for (; at > 0 && precedes(entry, heap->items[(at - 1) / 2]); at = (at - 1) / 2)
        heap->items[at] = heap->items[(at - 1) / 2];
    heap->items[at] = entry;
}

HeapEntry heap_pop(Heap *heap)
{
    HeapEntry least = heap->items[0];
    HeapEntry last = VECTOR_POP(heap);
    int at = 0;
    for (int child = 1; child < heap->count; child = 2 * at + 1) {
        if (child + 1 < heap->count && precedes(heap->items[child + 1], heap->items[child]))
            child++;
        if (!precedes(heap->items[child], last))
            break;
        heap->items[at] = heap->items[child];
        at = child;
    }
    heap->items[at] = last;
    return least;
}
