#include "registers.h"

#include <limits.h>
#include <stdlib.h>

/* Quadruple q reads at point 2q and writes at point 2q + 1, so a result can take the register of
 * an operand that is read for the last time. */
typedef struct {
    Slot slot;
    int start, end;
} Interval;

static void extend(Interval *interval, int point)
{
    if (point < interval->start)
        interval->start = point;
    if (point > interval->end)
        interval->end = point;
}

static void extend_operand(Interval *intervals, Operand operand, int point)
{
    if (operand.kind == OPERAND_LOCAL)
        extend(&intervals[operand.value], point);
}

static Interval *find_intervals(const Routine *routine, const FlowGraph *graph,
                                const Liveness *live, Pool *pool)
{
    Interval *intervals = NEW_ARRAY(pool, Interval, routine->slot_count);
    for (Slot slot = 0; slot < routine->slot_count; slot++)
        intervals[slot] = (Interval){slot, INT_MAX, -1};
    for (QuadIndex q = 0; q < routine->quads.count; q++) {
        extend_operand(intervals, routine->quads.items[q].left, 2 * q);
        extend_operand(intervals, routine->quads.items[q].right, 2 * q);
        extend_operand(intervals, routine->quads.items[q].result, 2 * q + 1);
    }
    for (BlockIndex b = 0; b < graph->count; b++) {
        for (int i = 0; i < live->in[b].count; i++)
            extend(&intervals[live->in[b].items[i]], 2 * graph->items[b].first);
        for (int i = 0; i < live->out[b].count; i++)
            extend(&intervals[live->out[b].items[i]], 2 * graph->items[b].last + 1);
    }
    return intervals;
}

static int by_start(const void *left, const void *right)
{
    const Interval *a = left, *b = right;
    return a->start != b->start ? a->start - b->start : a->slot - b->slot;
}

/* A register that is free at `point`, or else the one whose tenant ends last. */
static Register choose_register(const Interval *const *tenants, int point)
{
    Register latest = 0;
    for (Register r = 0; r < REGISTER_COUNT; r++) {
        if (!tenants[r] || tenants[r]->end < point)
            return r;
        if (tenants[r]->end > tenants[latest]->end)
            latest = r;
    }
    return latest;
}

const Register *allocate_registers(const Routine *routine, const FlowGraph *graph,
                                   const Liveness *live, const bool *pinned, Pool *pool)
{
    Interval *intervals = find_intervals(routine, graph, live, pool);
    qsort(intervals, (size_t)routine->slot_count, sizeof *intervals, by_start);

    Register *register_of = NEW_ARRAY(pool, Register, routine->slot_count);
    const Interval *tenants[REGISTER_COUNT] = {0};
    for (int i = 0; i < routine->slot_count; i++) {
        const Interval *interval = &intervals[i];
        register_of[interval->slot] = interval->end < 0 ? NEVER_USED : IN_MEMORY;
        if (interval->end < 0 || (pinned && pinned[interval->slot]))
            continue;
        Register r = choose_register(tenants, interval->start);
        if (tenants[r] && tenants[r]->end >= interval->start) {
            if (tenants[r]->end <= interval->end)
                continue;
            register_of[tenants[r]->slot] = IN_MEMORY;
        }
        tenants[r] = interval;
        register_of[interval->slot] = r;
    }
    return register_of;
}
