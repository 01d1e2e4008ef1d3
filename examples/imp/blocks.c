#include "blocks.h"

#include "liveness.h"

#include <stdio.h>

static void print_slots(const Program *program, const Routine *routine, const char *title,
                        Slots slots)
{
    printf("      %s:", title);
    for (int i = 0; i < slots.count; i++) {
        putchar(' ');
        print_operand(program, routine, (Operand){OPERAND_LOCAL, slots.items[i]});
    }
    puts(slots.count == 0 ? " none" : "");
}

/* Books count blocks from 1. */
static void print_edges(const Block *block, BlockIndex index)
{
    printf("  B%d ->", index + 1);
    for (int i = 0; i < block->successors.count; i++)
        printf(" B%d", block->successors.items[i] + 1);
    puts(block->exits ? " exit" : "");
}

void print_blocks(const Program *program, Pool *pool)
{
    for (RoutineIndex r = 0; r < program->count; r++) {
        const Routine *routine = &program->items[r];
        FlowGraph graph = flow_graph(routine, pool);
        const bool *read_by_calls = r == 0 ? globals_in_use(program, pool) : NULL;
        Liveness live = find_liveness(routine, &graph, read_by_calls, pool);
        printf("%s:\n", routine->name);
        for (BlockIndex b = 0; b < graph.count; b++) {
            print_edges(&graph.items[b], b);
            print_slots(program, routine, "live in", live.in[b]);
            for (QuadIndex q = graph.items[b].first; q <= graph.items[b].last; q++) {
                printf("%4d  ", q);
                print_quad(program, routine, &routine->quads.items[q]);
                putchar('\n');
            }
            print_slots(program, routine, "live out", live.out[b]);
        }
    }
}
