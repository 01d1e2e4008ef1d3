#include "myyacc/report/railroad_svg.h"

#include "common/utf8.h"
#include "myyacc/grammar/vocabulary.h"
#include "myyacc/report/railroad/layout.h"

#include <stdlib.h>
#include <string.h>

/* What the page's column has room for in a window 1280 pixels wide. */
enum { DIAGRAM_WIDTH = 920 };

enum { ARROW_LENGTH = 6, ARROW_HALF_WIDTH = 3, TERMINUS_RADIUS = 4 };

Labels railroad_labels(const Grammar *grammar, Arena *arena)
{
    Vocabulary vocabulary = vocabulary_of(grammar, arena);
    const char **texts = NEW_ARRAY(arena, const char *, grammar->symbol_count);
    int *widths = NEW_ARRAY(arena, int, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        texts[id] = is_token(grammar, id) ? plain_spelling(&vocabulary, id, arena)
                                          : grammar->symbols[id].name;
        widths[id] = utf8_width(texts[id], strlen(texts[id]));
    }
    return (Labels){texts, widths};
}

static int sign(int number)
{
    return (number > 0) - (number < 0);
}

/* One pixel in the direction from one point to the other. */
static Point heading(Point from, Point to)
{
    return (Point){sign(to.x - from.x), sign(to.y - from.y)};
}

static void draw_stretch(Text *out, Point direction, Point to)
{
    text_add_char(out, direction.y == 0 ? 'H' : 'V');
    text_add_number(out, direction.y == 0 ? to.x : to.y, 0);
}

static void draw_rail(Text *out, const Rail *rail)
{
    const Point *point = rail->points, *last = point + rail->count - 1;
    if (point->x == last->x && point->y == last->y)
        return;
    text_format(out, "M%d %d", point->x, point->y);
    for (point++; point < last; point++) {
        Point in = heading(point[-1], *point), on = heading(*point, point[1]);
        if (in.x * on.y == in.y * on.x)
            continue;
        Point before = {BEND_RADIUS * in.x, BEND_RADIUS * in.y};
        draw_stretch(out, in, (Point){point->x - before.x, point->y - before.y});
        text_format(out, "q%d %d %d %d", before.x, before.y, before.x + BEND_RADIUS * on.x,
                    before.y + BEND_RADIUS * on.y);
    }
    draw_stretch(out, heading(last[-1], *last), *last);
}

static void draw_arrow(Text *out, Point tip, int direction)
{
    text_format(out, "M%d %dl%d -%dv%dz", tip.x, tip.y, -direction * ARROW_LENGTH, ARROW_HALF_WIDTH,
                2 * ARROW_HALF_WIDTH);
}

/* An arrow leads into each box, and one stands on each long stretch that runs leftwards. */
static void draw_arrows(Text *out, const Layout *layout)
{
    VECTOR_FOR_EACH (const Box, box, &layout->boxes)
        draw_arrow(out, box->entry, heading(box->entry, box->exit).x);
    VECTOR_FOR_EACH (const Rail, rail, &layout->rails)
        for (const Point *to = rail->points + 1; to < rail->points + rail->count - 1; to++)
            if (to[-1].x - to->x > 3 * BEND_RADIUS)
                draw_arrow(out, (Point){(to[-1].x + to->x) / 2, to->y}, -1);
}

/* A token has round ends. */
static void draw_box(const Printer *printer, Labels labels, const Box *box)
{
    Text *out = printer->out;
    bool token = is_token(printer->grammar, box->symbol);
    int width = abs(box->exit.x - box->entry.x);
    int middle = (box->entry.x + box->exit.x) / 2, y = box->entry.y;
    text_format(out, "<a href=\"#%c%d\"><rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"%s/>",
                token ? 't' : 'n', box->symbol, middle - width / 2, y - BOX_HEIGHT / 2, width,
                BOX_HEIGHT, token ? " rx=\"12\"" : "");
    text_format(out, "<text x=\"%d\" y=\"%d\">", middle, y);
    print(printer, labels.texts[box->symbol]);
    text_add(out, "</text></a>\n");
}

static void draw_terminus(Text *out, Point point)
{
    text_format(out, "<circle cx=\"%d\" cy=\"%d\" r=\"%d\"/>", point.x, point.y, TERMINUS_RADIUS);
}

void draw_railroad(const Printer *printer, Labels labels, const Part *diagram)
{
    Text *out = printer->out;
    Arena *scratch = arena_create();
    Layout layout = lay_out_diagram(diagram, labels.widths, DIAGRAM_WIDTH, scratch);
    text_format(
        out, "<svg class=\"railroad\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\"><path d=\"",
        layout.width, layout.height, layout.width, layout.height);
    VECTOR_FOR_EACH (const Rail, rail, &layout.rails)
        draw_rail(out, rail);
    text_add(out, "\"/><path class=\"arrows\" d=\"");
    draw_arrows(out, &layout);
    text_add(out, "\"/>\n");
    draw_terminus(out, layout.entry);
    draw_terminus(out, layout.exit);
    VECTOR_FOR_EACH (const Box, box, &layout.boxes)
        draw_box(printer, labels, box);
    text_add(out, "</svg>");
    arena_destroy(scratch);
}
