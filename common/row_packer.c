#include "common/row_packer.h"

#include "common/bitset.h"
#include "common/vector.h"

#include <stdlib.h>

/* A set of places, as bits. It grows, and those past its end are free. */
typedef VECTOR(uint64_t) Occupancy;

typedef struct {
    Occupancy cells, offsets;
    Arena *arena;
} Packer;

typedef struct {
    int row;
    int count;
} RowSize;

/* Full rows go first, while there is room, and the sparse ones then fill their gaps. */
static int compare_sizes(const void *left, const void *right)
{
    const RowSize *a = left, *b = right;
    return a->count != b->count ? b->count - a->count : a->row - b->row;
}

static uint64_t word_at(const Occupancy *taken, int index)
{
    return index < taken->count ? taken->items[index] : 0;
}

/* The bits of the 64 cells from `cell` on. */
static uint64_t bits_from(const Occupancy *taken, int cell)
{
    int index = cell / BITSET_WORD_BITS, shift = cell % BITSET_WORD_BITS;
    uint64_t low = word_at(taken, index) >> shift;
    return shift == 0 ? low : low | word_at(taken, index + 1) << (BITSET_WORD_BITS - shift);
}

/* The least offset, from `offset` on, at which the row fits. It tries 64 at a time. */
static int first_fit(const Packer *packer, RowShape row, int offset)
{
    for (;; offset += BITSET_WORD_BITS) {
        uint64_t fitting = ~bits_from(&packer->offsets, offset);
        for (int i = 0; i < row.count && fitting != 0; i++)
            fitting &= ~bits_from(&packer->cells, offset + row.columns[i]);
        if (fitting != 0)
            return offset + lowest_bit(fitting);
    }
}

static void occupy(Occupancy *taken, int place, Arena *arena)
{
    while (taken->count <= place / BITSET_WORD_BITS)
        VECTOR_PUSH(arena, taken, 0);
    bitset_add((Bitset){taken->items, taken->count}, place);
}

static int place_row(Packer *packer, RowShape row, int least_offset)
{
    const int offset = first_fit(packer, row, least_offset);
    occupy(&packer->offsets, offset, packer->arena);
    for (int i = 0; i < row.count; i++)
        occupy(&packer->cells, offset + row.columns[i], packer->arena);
    return offset;
}

const int *pack_rows(const RowShape *rows, int row_count, int first, Arena *arena)
{
    RowSize *order = NEW_ARRAY(arena, RowSize, row_count);
    for (int row = 0; row < row_count; row++)
        order[row] = (RowSize){row, rows[row].count};
    qsort(order, (size_t)row_count, sizeof *order, compare_sizes);

    /* Where a row did not fit, the next of its size seldom will. Looking back only so far keeps
     * the time linear. */
    enum { LOOK_BACK = 2048 };
    int *offsets = NEW_ARRAY(arena, int, row_count);
    Packer packer = {.arena = arena};
    VECTOR_PUSH(arena, &packer.cells, 0);
    VECTOR_PUSH(arena, &packer.offsets, 0);
    int start = first;
    for (int i = 0; i < row_count; i++) {
        if (i > 0 && order[i].count != order[i - 1].count)
            start = first;
        const int offset = place_row(&packer, rows[order[i].row], start);
        offsets[order[i].row] = offset;
        if (offset - LOOK_BACK > start)
            start = offset - LOOK_BACK;
    }
    return offsets;
}
