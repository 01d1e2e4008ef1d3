/* The algorithm of Cocke, Younger and Kasami (1967) fills a triangle, from short stretches of the
 * input to long ones, with the symbols that derive each.
 *
 * The grammar need not be in Chomsky's form. A stretch also has the items whose symbols before the
 * dot derive it, which serve as that form's pairs do. Through empty and unit rules a stretch
 * depends on itself, so it is gone over until it gains nothing.
 */
#include "myyacc/lr/items.h"
#include "myyacc/workbench/steps/parsers.h"

typedef struct {
    Trace *trace;
    Items items;
    Bitset *symbols_of, *items_of; /* by stretch */
} Triangle;

static int stretch(int begin, int end)
{
    return end * (end + 1) / 2 + begin;
}

/* Whether the symbols before the item's dot derive the stretch, as far as is known. */
static bool derives(const Triangle *triangle, ItemId item, int begin, int end)
{
    if (triangle->items.at[item].dot == 0)
        return begin == end;
    SymbolId last = triangle->items.at[item - 1].next;
    for (int middle = begin; middle <= end; middle++)
        if (bitset_has(triangle->items_of[stretch(begin, middle)], item - 1) &&
            bitset_has(triangle->symbols_of[stretch(middle, end)], last))
            return true;
    return false;
}

static void fill_cell(Triangle *triangle, int begin, int end)
{
    Trace *trace = triangle->trace;
    Bitset symbols = triangle->symbols_of[stretch(begin, end)];
    Bitset items = triangle->items_of[stretch(begin, end)];
    if (end == begin + 1)
        bitset_add(symbols, trace->tokens[begin]);
    for (bool grew = true; grew && !is_over_budget(trace);) {
        grew = false;
        trace->budget -= 1 + (end - begin + 1LL) * triangle->items.count / TRIES_PER_STEP;
        for (ItemId id = 0; id < triangle->items.count; id++) {
            if (bitset_has(items, id) || !derives(triangle, id, begin, end))
                continue;
            bitset_add(items, id);
            if (triangle->items.at[id].next == NO_SYMBOL) {
                bitset_add(symbols, trace->grammar->rules[triangle->items.at[id].rule].lhs);
                grew = true;
            }
        }
    }
}

static void write_cell(Text *out, const Trace *trace, Bitset symbols)
{
    size_t empty_length = out->length;
    BITSET_FOR_EACH (symbol, symbols)
        if (symbol > accept_symbol(trace->grammar))
            text_format(out, "%s%s", out->length > empty_length ? "," : "",
                        symbol_name(trace, symbol));
    text_add(out, out->length == empty_length ? "." : "");
}

static void write_triangle(const Triangle *triangle)
{
    const Trace *trace = triangle->trace;
    Grid grid = grid_create(trace->arena);
    text_add(grid_cell(&grid), "length");
    for (int i = 0; i < trace->length; i++)
        text_format(grid_cell(&grid), "%d:%s", i + 1, symbol_name(trace, trace->tokens[i]));
    grid_end_row(&grid);
    for (int length = 1; length <= trace->length; length++) {
        text_add_number(grid_cell(&grid), length, 0);
        for (int begin = 0; begin + length <= trace->length; begin++)
            write_cell(grid_cell(&grid), trace,
                       triangle->symbols_of[stretch(begin, begin + length)]);
        grid_end_row(&grid);
    }
    if (trace->length > 0)
        grid_write(trace->out, &grid, 0);
    if (trace->length == 0 || !bitset_is_empty(triangle->symbols_of[stretch(0, 0)])) {
        text_add(trace->out, "length 0, anywhere: ");
        write_cell(trace->out, trace, triangle->symbols_of[stretch(0, 0)]);
        text_add_char(trace->out, '\n');
    }
}

bool parse_by_cyk(Trace *trace)
{
    Triangle triangle = {trace, number_items(trace->grammar, trace->arena)};
    double side = trace->length + 1.0;
    if (side * side * side / 6 * triangle.items.count / TRIES_PER_STEP > (double)trace->budget) {
        trace->budget = -1; /* known before the memory is taken */
        return false;
    }
    int cell_count = stretch(0, trace->length + 1);
    triangle.symbols_of =
        bitset_create_array(trace->arena, cell_count, trace->grammar->symbol_count);
    triangle.items_of = bitset_create_array(trace->arena, cell_count, triangle.items.count);
    for (int length = 0; length <= trace->length; length++)
        for (int begin = 0; begin + length <= trace->length; begin++)
            fill_cell(&triangle, begin, begin + length);
    if (!is_over_budget(trace))
        write_triangle(&triangle);
    return bitset_has(triangle.symbols_of[stretch(0, trace->length)], trace->start);
}
