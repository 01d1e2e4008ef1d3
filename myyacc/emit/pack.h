/* Lays sparse rows into one array, each in the gaps of the others (Tarjan and Yao, 1979). */
#ifndef MYYACC_EMIT_PACK_H
#define MYYACC_EMIT_PACK_H

#include "common/arena.h"

/* The columns that a row occupies, in rising order. There is at least one. */
typedef struct {
    const int *columns;
    int count;
} RowShape;

/* Returns an offset for each row, `first` or more, such that no two rows have the same
 * offset + column. */
const int *pack_rows(const RowShape *rows, int row_count, int first, Arena *arena);

#endif
