/* Where a diagram's boxes and rails go, in pixels, with y growing downwards.
 *
 * The track starts at `entry` and ends at `exit`. A rail leads, in the direction of travel, from
 * one junction to another. Rails overlap, but a train can change only where one ends.
 */
#ifndef MYYACC_REPORT_RAILROAD_LAYOUT_H
#define MYYACC_REPORT_RAILROAD_LAYOUT_H

#include "myyacc/report/railroad/diagram.h"

/* The style sheet sets a font whose characters are no wider. */
enum { CHARACTER_WIDTH = 8, BOX_HEIGHT = 24, BEND_RADIUS = 8 };

typedef struct {
    int x, y;
} Point;

enum { MAX_RAIL_POINTS = 6 };

/* Its stretches are level or upright. */
typedef struct {
    Point points[MAX_RAIL_POINTS];
    int count;
} Rail;

/* The middles of its two sides. On the way back of a loop, the exit is the left one. */
typedef struct {
    SymbolId symbol;
    Point entry, exit;
} Box;

typedef struct {
    VECTOR(Box) boxes;
    VECTOR(Rail) rails;
    Point entry, exit;
    int width, height;
} Layout;

/* `widths` are those of the symbols' names, in characters. Rows wrap to fit `room` if they can. */
Layout lay_out_diagram(const Part *diagram, const int *widths, int room, Arena *arena);

#endif
