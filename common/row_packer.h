/* Row displacement, after Tarjan and Yao (1979): lays the sparse rows of a table into one array,
 * each in the gaps of the others. The entry of a row and a column is then at offset + column. */
#ifndef COMMON_ROW_PACKER_H
#define COMMON_ROW_PACKER_H

#include "common/arena.h"

/* The columns that a row occupies, in ascending order. */
typedef struct {
    const int *columns;
    int count;
} RowShape;

/* Returns an offset for each row, `first` or more. No two rows have the same offset, and no two of
 * their entries the same place. */
const int *pack_rows(const RowShape *rows, int row_count, int first, Arena *arena);

#endif
