/* The item sets of Earley's parser. Set N stands before token N, and an item's @N is the set in
 * which its rule began. The rule of $accept, which textbooks lack, is not shown. */
#include "myyacc/workbench/parse/earley.h"
#include "myyacc/workbench/steps/parsers.h"
#include "myyacc/workbench/tables/item_sets.h"

/* The operation that added it. */
static const char *source_of(const Grammar *grammar, const EarleyItem *item)
{
    if (item->dot == 0)
        return "predict";
    return is_token(grammar, grammar->rules[item->rule].rhs[item->dot - 1]) ? "scan" : "complete";
}

/* Writes the set that starts with that item, and returns where the next one starts. */
static const EarleyItem *write_set(Trace *trace, const EarleyItem *item, const EarleyItem *end)
{
    const Grammar *grammar = trace->grammar;
    int position = item->position;
    int number = position + 1 - selector_count(grammar);
    Grid grid = grid_create(trace->arena);
    for (; item < end && item->position == position; item++) {
        if (item->rule < grammar->start_count)
            continue;
        append_item(grid_cell(&grid), grammar, item->rule, item->dot);
        text_format(grid_cell(&grid), "@%d", item->origin + 1 - selector_count(grammar));
        text_add(grid_cell(&grid), source_of(grammar, item));
        grid_end_row(&grid);
    }
    if (number > 0)
        text_format(trace->out, "set %d, before %s\n", number,
                    symbol_name(trace, typed_token(trace, number - 1)));
    grid_write(trace->out, &grid, 2);
    return item;
}

bool parse_by_earley(Trace *trace)
{
    EarleyItems items = {0};
    EarleyResult result =
        earley_parse_with_items(trace->grammar, trace->sentence, &items, trace->arena);
    if (result.is_too_large) {
        trace->budget = -1;
        return false;
    }
    int shown = items.count < MAX_STEPS_SHOWN ? items.count : MAX_STEPS_SHOWN;
    for (const EarleyItem *item = items.items; item < items.items + shown;)
        item = write_set(trace, item, items.items + shown);
    if (shown < items.count)
        text_format(trace->out, "The last %d items are left out.\n", items.count - shown);
    return result.forest.root != NO_NODE;
}
