#include "mylex/automata/partition.h"

Partition partition_create(BlockId *block_of, int state_count, int block_count, Arena *arena)
{
    Partition partition = {
        .states = NEW_ARRAY(arena, StateId, state_count),
        .place_of = NEW_ARRAY(arena, int, state_count),
        .blocks = NEW_ARRAY(arena, Block, state_count),
        .block_count = block_count,
        .touched = NEW_ARRAY(arena, BlockId, state_count),
    };
    partition.block_of = block_of;

    /* A counting sort: each `end` is the block's size at first, and then moves up as it fills. */
    for (StateId state = 0; state < state_count; state++)
        partition.blocks[block_of[state]].end++;
    int begin = 0;
    for (Block *block = partition.blocks; block < partition.blocks + block_count; block++) {
        int size = block->end;
        block->begin = block->end = begin;
        begin += size;
    }
    for (StateId state = 0; state < state_count; state++) {
        int place = partition.blocks[block_of[state]].end++;
        partition.states[place] = state;
        partition.place_of[state] = place;
    }
    return partition;
}

void partition_mark(Partition *partition, StateId state)
{
    BlockId id = partition->block_of[state];
    Block *block = &partition->blocks[id];
    if (block->end - block->begin == 1)
        return;
    if (block->marked == 0)
        partition->touched[partition->touched_count++] = id;

    int place = block->begin + block->marked++;
    StateId displaced = partition->states[place];
    partition->states[partition->place_of[state]] = displaced;
    partition->place_of[displaced] = partition->place_of[state];
    partition->states[place] = state;
    partition->place_of[state] = place;
}

void partition_split(Partition *partition)
{
    while (partition->touched_count > 0) {
        Block *block = &partition->blocks[partition->touched[--partition->touched_count]];
        int middle = block->begin + block->marked;
        block->marked = 0;
        if (middle == block->end)
            continue;

        Block *smaller = &partition->blocks[partition->block_count];
        if (middle - block->begin <= block->end - middle) {
            *smaller = (Block){.begin = block->begin, .end = middle};
            block->begin = middle;
        } else {
            *smaller = (Block){.begin = middle, .end = block->end};
            block->end = middle;
        }
        for (int place = smaller->begin; place < smaller->end; place++)
            partition->block_of[partition->states[place]] = partition->block_count;
        partition->block_count++;
    }
}
