/* The equations are solved one slot at a time: from each block that uses the slot, walk the flow
 * graph backwards as far as the blocks that define it. Most slots are temporaries that never
 * leave their block, and those cost nothing. */
#include "liveness.h"

/* The blocks that have one slot in use(B), and in def(B). */
typedef struct {
    BlockList uses, definitions;
} Mentions;

static bool ends_with(BlockList list, BlockIndex block)
{
    return list.count > 0 && list.items[list.count - 1] == block;
}

static void note_read(Mentions *slot, BlockIndex block, Pool *pool)
{
    if (!ends_with(slot->definitions, block) && !ends_with(slot->uses, block))
        APPEND(pool, slot->uses, block);
}

static const Mentions *find_mentions(const Routine *routine, const FlowGraph *graph,
                                     const bool *read_by_calls, Pool *pool)
{
    Mentions *of_slot = NEW_ARRAY(pool, Mentions, routine->slot_count);
    for (BlockIndex b = 0; b < graph->count; b++)
        for (QuadIndex q = graph->items[b].first; q <= graph->items[b].last; q++) {
            const Quad *quad = &routine->quads.items[q];
            if (quad->left.kind == OPERAND_LOCAL)
                note_read(&of_slot[quad->left.value], b, pool);
            if (quad->right.kind == OPERAND_LOCAL)
                note_read(&of_slot[quad->right.value], b, pool);
            if (quad->instruction == QUAD_CALL && read_by_calls)
                for (Slot slot = 0; slot < routine->variables.count; slot++)
                    if (read_by_calls[slot])
                        note_read(&of_slot[slot], b, pool);
            if (quad->result.kind == OPERAND_LOCAL)
                APPEND(pool, of_slot[quad->result.value].definitions, b);
        }
    return of_slot;
}

/* Returns whether the slot is new to the set. Slots come in rising order. */
static bool add_slot(Slots *set, Slot slot, Pool *pool)
{
    if (set->count > 0 && set->items[set->count - 1] == slot)
        return false;
    APPEND(pool, *set, slot);
    return true;
}

Liveness find_liveness(const Routine *routine, const FlowGraph *graph, const bool *read_by_calls,
                       Pool *pool)
{
    const Mentions *of_slot = find_mentions(routine, graph, read_by_calls, pool);
    Liveness live = {NEW_ARRAY(pool, Slots, graph->count), NEW_ARRAY(pool, Slots, graph->count)};
    const Mentions **defines = NEW_ARRAY(pool, const Mentions *, graph->count);
    BlockIndex *work = NEW_ARRAY(pool, BlockIndex, graph->count);

    for (Slot slot = 0; slot < routine->slot_count; slot++) {
        const Mentions *mentions = &of_slot[slot];
        int waiting = 0;
        for (int i = 0; i < mentions->definitions.count; i++)
            defines[mentions->definitions.items[i]] = mentions;
        for (int i = 0; i < mentions->uses.count; i++) {
            add_slot(&live.in[mentions->uses.items[i]], slot, pool);
            work[waiting++] = mentions->uses.items[i];
        }
        while (waiting > 0) {
            BlockList predecessors = graph->items[work[--waiting]].predecessors;
            for (int i = 0; i < predecessors.count; i++) {
                BlockIndex b = predecessors.items[i];
                add_slot(&live.out[b], slot, pool);
                if (defines[b] != mentions && add_slot(&live.in[b], slot, pool))
                    work[waiting++] = b;
            }
        }
    }
    return live;
}
