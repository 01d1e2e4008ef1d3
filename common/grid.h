/* Text in aligned columns.
 *
 *     text_add(grid_cell(&grid), "state");
 *     text_format(grid_cell(&grid), "%d", state);
 *     grid_end_row(&grid);
 *
 * Rows may differ in length. A row's last cell widens no column, so it may hold a long remark.
 */
#ifndef COMMON_GRID_H
#define COMMON_GRID_H

#include "common/text.h"
#include "common/vector.h"

typedef struct {
    Text cells;         /* each followed by a NUL, but for the one in hand */
    IntVector row_ends; /* for each row, the number of cells up to its end */
    int cell_count;
} Grid;

Grid grid_create(Arena *arena);

/* Starts the next cell of the row. What is then added to the result stands in that cell. */
Text *grid_cell(Grid *grid);
void grid_end_row(Grid *grid);

/* No line ends in a blank. */
void grid_write(Text *out, const Grid *grid, int indent);

#endif
