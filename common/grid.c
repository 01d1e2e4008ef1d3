#include "common/grid.h"

#include "common/utf8.h"

#include <string.h>

enum { COLUMN_GAP = 2 };

Grid grid_create(Arena *arena)
{
    return (Grid){.cells = text_create(arena)};
}

Text *grid_cell(Grid *grid)
{
    if (grid->cell_count++ > 0)
        text_add_char(&grid->cells, '\0');
    return &grid->cells;
}

void grid_end_row(Grid *grid)
{
    VECTOR_PUSH(grid->cells.arena, &grid->row_ends, grid->cell_count);
}

static int row_length(const Grid *grid, int row)
{
    return grid->row_ends.items[row] - (row > 0 ? grid->row_ends.items[row - 1] : 0);
}

static const int *column_widths(const Grid *grid)
{
    int column_count = 0;
    for (int row = 0; row < grid->row_ends.count; row++)
        if (row_length(grid, row) > column_count)
            column_count = row_length(grid, row);

    int *widths = NEW_ARRAY(grid->cells.arena, int, column_count);
    const char *cell = grid->cells.bytes;
    for (int row = 0; row < grid->row_ends.count; row++) {
        for (int column = 0; column < row_length(grid, row); column++) {
            size_t length = strlen(cell);
            int width = utf8_width(cell, length);
            if (column + 1 < row_length(grid, row) && width > widths[column])
                widths[column] = width;
            cell += length + 1;
        }
    }
    return widths;
}

void grid_write(Text *out, const Grid *grid, int indent)
{
    const int *widths = column_widths(grid);
    const char *cell = grid->cells.bytes;
    for (int row = 0; row < grid->row_ends.count; row++) {
        int blanks_owed = indent;
        for (int column = 0; column < row_length(grid, row); column++) {
            size_t length = strlen(cell);
            if (length > 0) {
                text_repeat(out, ' ', blanks_owed);
                text_add_bytes(out, cell, length);
                blanks_owed = 0;
            }
            blanks_owed += widths[column] - utf8_width(cell, length) + COLUMN_GAP;
            cell += length + 1;
        }
        text_add_char(out, '\n');
    }
}
