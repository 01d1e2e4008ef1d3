#include "myyacc/lr/closure.h"

Closure closure_create(const Grammar *grammar, Items items, Arena *arena)
{
    return (Closure){
        .items = NEW_ARRAY(arena, ItemId, items.count),
        .grammar = grammar,
        .all_items = items,
        .sorter = sorter_create(arena, items.count),
        .predicted = NEW_ARRAY(arena, SymbolId, grammar->symbol_count),
        .is_predicted = NEW_ARRAY(arena, bool, grammar->symbol_count),
    };
}

static inline void add_item(Closure *closure, ItemId item)
{
    sorter_add(closure->sorter, item);
    SymbolId next = closure->all_items.at[item].next;
    if (next >= closure->grammar->token_count && !closure->is_predicted[next]) {
        closure->is_predicted[next] = true;
        closure->predicted[closure->predicted_count++] = next;
    }
}

void close_kernel(Closure *closure, const ItemId *kernel, int kernel_count)
{
    while (closure->predicted_count > 0)
        closure->is_predicted[closure->predicted[--closure->predicted_count]] = false;
    for (int i = 0; i < kernel_count; i++)
        add_item(closure, kernel[i]);
    for (int i = 0; i < closure->predicted_count; i++) {
        const Symbol *symbol = &closure->grammar->symbols[closure->predicted[i]];
        for (int k = 0; k < symbol->rule_count; k++)
            add_item(closure, closure->all_items.first_of_rule[symbol->rules[k]]);
    }
    closure->count = sorter_drain(closure->sorter, closure->items);
}
