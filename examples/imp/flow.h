/* Basic blocks and the flow graph.
 *
 * A leader is the first quadruple, the target of a jump, or what follows a jump or a return.
 * A block runs from a leader to just before the next, so control enters it only at the top and
 * leaves it only at the bottom. */
#ifndef IMP_FLOW_H
#define IMP_FLOW_H

#include "quads.h"

typedef int BlockIndex;

typedef struct {
    BlockIndex *items;
    int count;
} BlockList;

typedef struct {
    QuadIndex first, last;
    BlockList successors, predecessors;
    bool exits; /* it has an edge that leaves the routine */
} Block;

/* In the order of the code, so block 0 is the entry. */
typedef struct {
    Block *items;
    int count;
} FlowGraph;

FlowGraph flow_graph(const Routine *routine, Pool *pool);

#endif
