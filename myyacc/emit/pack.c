#include "myyacc/emit/pack.h"

#include "common/bitset.h"
#include "common/vector.h"

#include <stdlib.h>

typedef VECTOR(uint64_t) Occupancy; /* a bit for each cell; cells past the end are free */

typedef struct {
    int row;
    int count;
} Turn;

/* Full rows go first, while there is room, and the sparse ones then fill their gaps. */
static int compare_turns(const void *left, const void *right)
{
    const Turn *a = left, *b = right;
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
static int first_fit(const Occupancy *taken, RowShape row, int offset)
{
    for (;; offset += BITSET_WORD_BITS) {
        uint64_t fitting = UINT64_MAX;
        for (int i = 0; i < row.count && fitting != 0; i++)
            fitting &= ~bits_from(taken, offset + row.columns[i]);
        if (fitting != 0)
            return offset + lowest_bit(fitting);
    }
}

static void occupy(Occupancy *taken, RowShape row, int offset, Arena *arena)
{
    while (taken->count <= (offset + row.columns[row.count - 1]) / BITSET_WORD_BITS)
        VECTOR_PUSH(arena, taken, 0);
    Bitset cells = {taken->items, taken->count};
    for (int i = 0; i < row.count; i++)
        bitset_add(cells, offset + row.columns[i]);
}

const int *pack_rows(const RowShape *rows, int row_count, int first, Arena *arena)
{
    Turn *turns = NEW_ARRAY(arena, Turn, row_count);
    for (int row = 0; row < row_count; row++)
        turns[row] = (Turn){row, rows[row].count};
    qsort(turns, (size_t)row_count, sizeof *turns, compare_turns);

    /* Where a row did not fit, the next of its size seldom will. Looking back only so far keeps
     * the time linear. */
    enum { LOOK_BACK = 2048 };
    int *offsets = NEW_ARRAY(arena, int, row_count);
    Occupancy taken = {0};
    VECTOR_PUSH(arena, &taken, 0);
    int start = first;
    for (int i = 0; i < row_count; i++) {
        if (i > 0 && turns[i].count != turns[i - 1].count)
            start = first;
        int offset = first_fit(&taken, rows[turns[i].row], start);
        occupy(&taken, rows[turns[i].row], offset, arena);
        offsets[turns[i].row] = offset;
        if (offset - LOOK_BACK > start)
            start = offset - LOOK_BACK;
    }
    return offsets;
}
