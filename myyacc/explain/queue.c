#include "myyacc/explain/queue.h"

#include <stdbool.h>

static bool precedes(QueueEntry a, QueueEntry b)
{
    return a.cost != b.cost ? a.cost < b.cost : a.value < b.value;
}

void queue_push(Arena *arena, Queue *queue, Cost cost, int value)
{
    QueueEntry entry = {cost, value};
    VECTOR_PUSH(arena, queue, entry);
    int at = queue->count - 1;
    for (; at > 0 && precedes(entry, queue->items[(at - 1) / 2]); at = (at - 1) / 2)
        queue->items[at] = queue->items[(at - 1) / 2];
    queue->items[at] = entry;
}

QueueEntry queue_pop(Queue *queue)
{
    QueueEntry cheapest = queue->items[0];
    QueueEntry last = VECTOR_POP(queue);
    int at = 0;
    for (int child = 1; child < queue->count; child = 2 * at + 1) {
        if (child + 1 < queue->count && precedes(queue->items[child + 1], queue->items[child]))
            child++;
        if (!precedes(queue->items[child], last))
            break;
        queue->items[at] = queue->items[child];
        at = child;
    }
    queue->items[at] = last;
    return cheapest;
}
