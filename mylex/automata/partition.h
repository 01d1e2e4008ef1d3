/* A partition of the states that can only grow finer, after Valmari and Lehtinen (2008).
 *
 * The members of a block lie next to each other in `states`, the marked ones first. Marking and
 * splitting take time in proportion to the number of states marked. */
#ifndef MYLEX_AUTOMATA_PARTITION_H
#define MYLEX_AUTOMATA_PARTITION_H

#include "mylex/automata/dfa.h"

typedef int32_t BlockId;

typedef struct {
    int begin, end; /* in Partition.states */
    int marked;
} Block;

typedef struct {
    StateId *states;
    int *place_of;     /* by StateId: its index in `states` */
    BlockId *block_of; /* by StateId */
    Block *blocks;
    int block_count;
    BlockId *touched; /* the blocks that have a marked state */
    int touched_count;
} Partition;

/* Takes over `block_of`, which must use every block. */
Partition partition_create(BlockId *block_of, int state_count, int block_count, Arena *arena);

/* The state must not be marked yet. */
void partition_mark(Partition *partition, StateId state);

/* Splits the marked states of each block from the rest, and unmarks them. The smaller part becomes
 * a new block, after all the others. */
void partition_split(Partition *partition);

#endif
