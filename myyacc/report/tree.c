#include "myyacc/report/tree.h"

#include "common/utf8.h"

#include <string.h>

/* Nobody reads more than this. */
enum { MAX_TOKENS_SHOWN = 200, MAX_NODES_DRAWN = 400 };

enum { SIBLING_GAP = 2 };

void print_leaves(const Printer *printer, const Derivation *derivation)
{
    const char *separator = "";
    for (int i = derivation->focus; i < derivation->focus_end; i++) {
        const Node *node = &derivation->nodes[i];
        if (node->choice != STAYS)
            continue;
        print(printer, separator);
        if (node->symbol == NO_SYMBOL)
            print_styled(printer, STYLE_POINT, printer->glyphs->dot);
        else
            print_symbol(printer, node->symbol);
        separator = " ";
    }
}

void print_input(const Printer *printer, const Explanations *explanations,
                 const Derivation *derivation)
{
    Arena *arena = printer->out->arena;
    IntVector tokens =
        spell_out(&explanations->survey->shortest, derivation, MAX_TOKENS_SHOWN, arena);
    int word_count = 0;
    for (int i = 0; i < tokens.count; i++) {
        if (tokens.items[i] == NO_SYMBOL)
            continue;
        const char *word = typed_word(&explanations->vocabulary, tokens.items[i], arena);
        print_spaces(printer, word_count++ > 0);
        if (i > 0 && tokens.items[i - 1] == NO_SYMBOL)
            print_styled(printer, STYLE_POINT, word);
        else
            print(printer, word);
    }
    if (tokens.count == MAX_TOKENS_SHOWN)
        print_format(printer, " %s", printer->glyphs->ellipsis);
    else if (word_count == 0)
        print(printer, "(no tokens)");
}

enum { NO_BOX = -1 };

/* A label in the drawing. Its subtree takes `width` columns from `x` on. */
typedef struct {
    const char *label;
    int parent;
    int child_count;
    int last_child;
    int x, y;
    int width;
} Box;

typedef struct {
    const Printer *printer;
    VECTOR(Box) boxes; /* in preorder, and so on each line from left to right */
    int point;
    int height;
    Style style;
} Drawing;

static int label_width(const Box *box)
{
    return utf8_width(box->label, strlen(box->label));
}

static int add_box(Drawing *drawing, const char *label, int parent)
{
    int id = drawing->boxes.count;
    VECTOR_PUSH(drawing->printer->out->arena, &drawing->boxes, (Box){label, .parent = parent});
    if (parent != NO_BOX) {
        drawing->boxes.items[parent].child_count++;
        drawing->boxes.items[parent].last_child = id;
    }
    return id;
}

/* "ε", or "… ε" if that takes several steps. */
static const char *label_of_nothing(const Printer *printer, SymbolId id)
{
    const Symbol *symbol = &printer->grammar->symbols[id];
    for (int i = 0; i < symbol->rule_count; i++)
        if (printer->grammar->rules[symbol->rules[i]].length == 0)
            return printer->glyphs->empty;
    return arena_format(printer->out->arena, "%s %s", printer->glyphs->ellipsis,
                        printer->glyphs->empty);
}

static void add_boxes(Drawing *drawing, const Derivation *derivation)
{
    const Printer *printer = drawing->printer;
    int open[MAX_NODES_DRAWN]; /* by depth below the focus: the last box there */
    for (int i = derivation->focus; i < derivation->focus_end; i++) {
        const Node *node = &derivation->nodes[i];
        int depth = node->depth - derivation->nodes[derivation->focus].depth;
        int parent = depth == 0 ? NO_BOX : open[depth - 1];
        if (node->symbol == NO_SYMBOL) {
            drawing->point = add_box(drawing, printer->glyphs->dot, parent);
            continue;
        }
        open[depth] = add_box(drawing, name_of(printer, node->symbol), parent);
        if (derives_nothing(printer->grammar, node))
            add_box(drawing, label_of_nothing(printer, node->symbol), open[depth]);
    }
}

static void lay_out(Drawing *drawing)
{
    Box *boxes = drawing->boxes.items;
    int *used = NEW_ARRAY(drawing->printer->out->arena, int, drawing->boxes.count);
    for (int i = drawing->boxes.count - 1; i >= 0; i--) {
        int own = label_width(&boxes[i]) + SIBLING_GAP;
        boxes[i].width = boxes[i].width > own ? boxes[i].width : own;
        if (boxes[i].parent != NO_BOX)
            boxes[boxes[i].parent].width += boxes[i].width;
    }
    for (int i = 1; i < drawing->boxes.count; i++) {
        const Box *parent = &boxes[boxes[i].parent];
        boxes[i].x = parent->x + used[boxes[i].parent];
        boxes[i].y = parent->y + (parent->child_count > 1 ? 2 : 1);
        used[boxes[i].parent] += boxes[i].width;
        drawing->height = boxes[i].y > drawing->height ? boxes[i].y : drawing->height;
    }
}

/* These two draw at the box's column, and return the number of columns that they take. */

static int draw_label(const Drawing *drawing, int id)
{
    const Box *box = &drawing->boxes.items[id];
    int holder = drawing->boxes.items[drawing->point].parent;
    if (id == drawing->point)
        print_styled(drawing->printer, STYLE_POINT, box->label);
    else if (id == holder || box->parent == holder)
        print_styled(drawing->printer, drawing->style, box->label);
    else
        print(drawing->printer, box->label);
    return label_width(box);
}

static int draw_branch(const Drawing *drawing, int id)
{
    const Glyphs *glyphs = drawing->printer->glyphs;
    const Box *box = &drawing->boxes.items[id];
    if (id == drawing->boxes.items[box->parent].last_child) {
        print(drawing->printer, glyphs->last_branch);
        return 1;
    }
    print(drawing->printer, id == box->parent + 1 ? glyphs->first_branch : glyphs->branch);
    for (int i = 1; i < box->width; i++)
        print(drawing->printer, glyphs->across);
    return box->width;
}

static void draw_line(const Drawing *drawing, int y, int indent)
{
    int column = -indent;
    for (int id = 0; id < drawing->boxes.count; id++) {
        const Box *box = &drawing->boxes.items[id];
        bool is_branch = box->y == y + 1 && drawing->boxes.items[box->parent].child_count > 1;
        if (box->y != y && !is_branch)
            continue;
        print_spaces(drawing->printer, box->x - column);
        column = box->x + (is_branch ? draw_branch(drawing, id) : draw_label(drawing, id));
    }
    print(drawing->printer, "\n");
}

void print_tree(const Printer *printer, const Derivation *derivation, int indent, Style style)
{
    int node_count = derivation->focus_end - derivation->focus;
    if (node_count > MAX_NODES_DRAWN) {
        print_spaces(printer, indent);
        print_format(printer, "(a tree of %d nodes, too large to draw)\n", node_count);
        return;
    }
    Drawing drawing = {.printer = printer, .style = style};
    add_boxes(&drawing, derivation);
    lay_out(&drawing);
    for (int y = 0; y <= drawing.height; y++)
        draw_line(&drawing, y, indent);
}
