/* Each part becomes a figure, whose entry is its origin and whose exit is on its right edge. Small
 * figures are put into larger ones, and at the end all get their place in the whole.
 *
 *     choice            loop               wrapped sequence     columns
 *     ──┬─ a ─┬──       ─╭─ a ─╮─          ── a ── b ─╮         ──┬───────╮       ╭──
 *       ╰─ b ─╯          ╰─ b ─╯            ╭─────────╯           ├─ a ─╮ ├─ c ─╮ │
 *                                           ╰─ c ──────           ╰─ b ─┤ ╰─ d ─┤ │
 *                                                                       ╰───────┴─╯
 */
#include "myyacc/report/railroad/layout.h"

enum { BOX_PADDING = 9, LEAD = 8, ROW_GAP = 8, WRAP_GAP = 14, MARGIN = 6, MIN_ROOM = 240 };

/* A fork takes two bends. */
enum { BEND = BEND_RADIUS, FORK = 2 * BEND_RADIUS };

enum { MAX_IN_ONE_COLUMN = 16, LEAST_IN_COLUMN = 6 };

typedef struct Figure Figure;

typedef struct {
    const Figure *figure;
    Point at;
    int direction; /* -1 if it is mirrored, to be read from right to left */
} Placement;

struct Figure {
    SymbolId symbol; /* or NO_SYMBOL */
    Point exit;
    int top, bottom;
    VECTOR(Placement) children;
    VECTOR(Rail) rails;
};

typedef struct {
    const int *widths;
    Arena *arena;
} Planner;

#define ADD_RAIL(planner, figure, ...) \
    add_rail(planner, figure, (Rail){{__VA_ARGS__}, COUNT_OF(((Point[]){__VA_ARGS__}))})

static const Point origin = {0, 0};

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static void add_rail(const Planner *planner, Figure *figure, Rail rail)
{
    VECTOR_PUSH(planner->arena, &figure->rails, rail);
    for (int i = 0; i < rail.count; i++)
        figure->bottom = larger(figure->bottom, rail.points[i].y);
}

static Point moved(Point point, const Placement *by)
{
    return (Point){by->at.x + by->direction * point.x, by->at.y + point.y};
}

/* Returns where the child's exit is. */
static Point place(const Planner *planner, Figure *figure, const Figure *child, Point at,
                   int direction)
{
    Placement placement = {child, at, direction};
    VECTOR_PUSH(planner->arena, &figure->children, placement);
    figure->top = -larger(-figure->top, -(at.y + child->top));
    figure->bottom = larger(figure->bottom, at.y + child->bottom);
    return moved(child->exit, &placement);
}

/* The y for a child that goes under all above `bottom`, and that a fork at `fork_y` can reach. */
static int line_under(int bottom, const Figure *child, int fork_y)
{
    return larger(bottom + ROW_GAP - child->top, fork_y + FORK);
}

static Figure *new_figure(const Planner *planner)
{
    Figure *figure = NEW(planner->arena, Figure);
    figure->symbol = NO_SYMBOL;
    return figure;
}

static const Figure *plan(const Planner *planner, const Part *part, int room);

typedef struct {
    const Figure **at;
    int count;
    int widest;
} Figures;

static Figures plan_parts(const Planner *planner, const Part *part, int room)
{
    Figures figures = {NEW_ARRAY(planner->arena, const Figure *, part->count), part->count, 0};
    for (int i = 0; i < part->count; i++) {
        figures.at[i] = plan(planner, part->parts[i], larger(room, MIN_ROOM));
        figures.widest = larger(figures.widest, figures.at[i]->exit.x);
    }
    return figures;
}

static const Figure *plan_box(const Planner *planner, SymbolId symbol)
{
    Figure *figure = new_figure(planner);
    int width = planner->widths[symbol] * CHARACTER_WIDTH + 2 * BOX_PADDING;
    *figure = (Figure){symbol, {width + 2 * LEAD, 0}, -BOX_HEIGHT / 2, BOX_HEIGHT / 2};
    ADD_RAIL(planner, figure, origin, {LEAD, 0});
    ADD_RAIL(planner, figure, {LEAD + width, 0}, figure->exit);
    return figure;
}

/* Takes figures from `*next` on while they fit, and at least one. */
static const Figure *plan_row(const Planner *planner, Figures figures, int *next, int room)
{
    Figure *row = new_figure(planner);
    while (*next < figures.count &&
           (row->exit.x == 0 || row->exit.x + figures.at[*next]->exit.x <= room))
        row->exit = place(planner, row, figures.at[(*next)++], row->exit, 1);
    return row;
}

static const Figure *plan_sequence(const Planner *planner, const Part *part, int room)
{
    Figures figures = plan_parts(planner, part, room - 2 * FORK);
    int next = 0;
    const Figure *row = plan_row(planner, figures, &next, room);
    if (next == figures.count)
        return row;

    Figure *figure = new_figure(planner);
    next = 0;
    Point end = place(planner, figure, plan_row(planner, figures, &next, room - FORK), origin, 1);
    int right = 0;
    while (next < figures.count) {
        int turn = end.x + BEND, back = larger(figure->bottom + WRAP_GAP, end.y + FORK);
        row = plan_row(planner, figures, &next, room - 2 * FORK);
        Point start = {FORK, line_under(back + WRAP_GAP - ROW_GAP, row, back)};
        ADD_RAIL(planner, figure, end, {turn, end.y}, {turn, back}, {BEND, back}, {BEND, start.y},
                 start);
        end = place(planner, figure, row, start, 1);
        right = larger(right, larger(turn + BEND, end.x));
    }
    figure->exit = (Point){right, end.y};
    ADD_RAIL(planner, figure, end, figure->exit);
    return figure;
}

static const Figure *plan_stack(const Planner *planner, Figures figures)
{
    Figure *figure = new_figure(planner);
    Point exit = figure->exit = (Point){figures.widest + 2 * FORK, figures.at[0]->exit.y};
    for (int i = 0; i < figures.count; i++) {
        Point start = {FORK, i == 0 ? 0 : line_under(figure->bottom, figures.at[i], exit.y)};
        Point end = place(planner, figure, figures.at[i], start, 1);
        ADD_RAIL(planner, figure, origin, {BEND, 0}, {BEND, start.y}, start);
        ADD_RAIL(planner, figure, end, {exit.x - BEND, end.y}, {exit.x - BEND, exit.y}, exit);
    }
    return figure;
}

/* A line along the top feeds the columns, and one along the bottom collects them. */
static const Figure *plan_columns(const Planner *planner, Figures figures, int per_column)
{
    Figure *figure = new_figure(planner);
    VECTOR(Rail) outlets = {0}; /* from each exit to its column's right side */
    int left = 0;
    for (int first = 0; first < figures.count; first += per_column) {
        int last = first + per_column < figures.count ? first + per_column - 1 : figures.count - 1;
        int width = 0, bottom = 0;
        for (int i = first; i <= last; i++)
            width = larger(width, figures.at[i]->exit.x);
        int collector = left + FORK + width + BEND;
        for (int i = first; i <= last; i++) {
            Point start = {left + FORK, line_under(bottom, figures.at[i], 0)};
            Point end = place(planner, figure, figures.at[i], start, 1);
            ADD_RAIL(planner, figure, origin, {left + BEND, 0}, {left + BEND, start.y}, start);
            VECTOR_PUSH(planner->arena, &outlets, (Rail){{end, {collector, end.y}}, 2});
            bottom = start.y + figures.at[i]->bottom;
        }
        left = collector + BEND;
    }
    int floor = figure->bottom + FORK, riser = left + BEND;
    figure->exit = (Point){riser + BEND, 0};
    VECTOR_FOR_EACH (const Rail, outlet, &outlets) {
        Point end = outlet->points[0], corner = outlet->points[1];
        ADD_RAIL(planner, figure, end, corner, {corner.x, floor}, {riser, floor}, {riser, 0},
                 figure->exit);
    }
    return figure;
}

static const Figure *plan_choice(const Planner *planner, const Part *part, int room)
{
    Figures figures = plan_parts(planner, part, room - 2 * FORK);
    int columns = (room - FORK) / (figures.widest + 2 * FORK);
    if (figures.count <= MAX_IN_ONE_COLUMN || columns < 2)
        return plan_stack(planner, figures);
    return plan_columns(planner, figures,
                        larger((figures.count + columns - 1) / columns, LEAST_IN_COLUMN));
}

static const Figure *plan_loop(const Planner *planner, const Part *part, int room)
{
    Figures figures = plan_parts(planner, part, room - 2 * FORK);
    const Figure *body = figures.at[0], *way_back = figures.at[1];
    Figure *figure = new_figure(planner);
    int width = figures.widest + 2 * FORK;
    Point head = {FORK, 0}, start = {(width - body->exit.x) / 2, 0};
    Point end = place(planner, figure, body, start, 1), tail = {width - FORK, end.y};
    figure->exit = (Point){width, end.y};
    ADD_RAIL(planner, figure, origin, head);
    ADD_RAIL(planner, figure, head, start);
    ADD_RAIL(planner, figure, end, tail);
    ADD_RAIL(planner, figure, tail, figure->exit);

    start = (Point){(width + way_back->exit.x) / 2, line_under(figure->bottom, way_back, end.y)};
    end = place(planner, figure, way_back, start, -1);
    ADD_RAIL(planner, figure, tail, {width - BEND, tail.y}, {width - BEND, start.y}, start);
    ADD_RAIL(planner, figure, end, {BEND, end.y}, {BEND, 0}, head);
    return figure;
}

static const Figure *plan(const Planner *planner, const Part *part, int room)
{
    switch (part->kind) {
    case PART_SYMBOL:
        return plan_box(planner, part->symbol);
    case PART_SEQUENCE:
        return plan_sequence(planner, part, room);
    case PART_CHOICE:
        return plan_choice(planner, part, room);
    default:
        return plan_loop(planner, part, room);
    }
}

static void flatten(Layout *layout, Placement placement, Arena *arena)
{
    const Figure *figure = placement.figure;
    if (figure->symbol != NO_SYMBOL)
        VECTOR_PUSH(arena, &layout->boxes,
                    (Box){figure->symbol, moved((Point){LEAD, 0}, &placement),
                          moved((Point){figure->exit.x - LEAD, 0}, &placement)});
    VECTOR_FOR_EACH (const Rail, rail, &figure->rails) {
        Rail placed = *rail;
        for (int i = 0; i < placed.count; i++)
            placed.points[i] = moved(rail->points[i], &placement);
        VECTOR_PUSH(arena, &layout->rails, placed);
    }
    VECTOR_FOR_EACH (const Placement, child, &figure->children)
        flatten(layout,
                (Placement){child->figure, moved(child->at, &placement),
                            placement.direction * child->direction},
                arena);
}

Layout lay_out_diagram(const Part *diagram, const int *widths, int room, Arena *arena)
{
    Planner planner = {widths, arena};
    Figure *whole = new_figure(&planner);
    Point start = {FORK, 0};
    Point end =
        place(&planner, whole, plan(&planner, diagram, room - 2 * (MARGIN + FORK)), start, 1);
    whole->exit = (Point){end.x + FORK, end.y};
    ADD_RAIL(&planner, whole, origin, start);
    ADD_RAIL(&planner, whole, end, whole->exit);

    Placement placement = {whole, {MARGIN, MARGIN - whole->top}, 1};
    Layout layout = {.entry = placement.at, .exit = moved(whole->exit, &placement)};
    layout.width = layout.exit.x + MARGIN;
    layout.height = placement.at.y + whole->bottom + MARGIN;
    flatten(&layout, placement, arena);
    return layout;
}
