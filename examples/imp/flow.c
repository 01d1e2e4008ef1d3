#include "flow.h"

static const bool *find_leaders(const Routine *routine, Pool *pool)
{
    bool *is_leader = NEW_ARRAY(pool, bool, routine->quads.count + 1);
    is_leader[0] = true;
    for (QuadIndex q = 0; q < routine->quads.count; q++) {
        const Quad *quad = &routine->quads.items[q];
        if (is_jump(quad))
            is_leader[quad->target] = true;
        if (is_jump(quad) || quad->instruction == QUAD_RETURN)
            is_leader[q + 1] = true;
    }
    return is_leader;
}

static void add_edge(FlowGraph *graph, BlockIndex from, BlockIndex to, Pool *pool)
{
    BlockList *successors = &graph->items[from].successors;
    if (to == graph->count) {
        graph->items[from].exits = true;
    } else if (successors->count == 0 || successors->items[0] != to) {
        APPEND(pool, *successors, to);
        APPEND(pool, graph->items[to].predecessors, from);
    }
}

FlowGraph flow_graph(const Routine *routine, Pool *pool)
{
    const bool *is_leader = find_leaders(routine, pool);
    BlockIndex *block_of = NEW_ARRAY(pool, BlockIndex, routine->quads.count);
    FlowGraph graph = {0};
    for (QuadIndex first = 0, last = 0; last < routine->quads.count; last++)
        if (is_leader[last + 1] || last + 1 == routine->quads.count) {
            block_of[first] = graph.count;
            APPEND(pool, graph, ((Block){.first = first, .last = last}));
            first = last + 1;
        }

    for (BlockIndex b = 0; b < graph.count; b++) {
        const Quad *last = &routine->quads.items[graph.items[b].last];
        if (is_jump(last))
            add_edge(&graph, b, block_of[last->target], pool);
        if (last->instruction != QUAD_JUMP)
            add_edge(&graph, b, last->instruction == QUAD_RETURN ? graph.count : b + 1, pool);
    }
    return graph;
}
