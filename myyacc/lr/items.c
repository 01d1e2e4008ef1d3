#include "myyacc/lr/items.h"

Items number_items(const Grammar *grammar, Arena *arena)
{
    ItemId *first_of_rule = NEW_ARRAY(arena, ItemId, grammar->rule_count);
    int count = 0;
    for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
        first_of_rule[rule] = count;
        count += grammar->rules[rule].length + 1;
    }

    Item *items = NEW_ARRAY(arena, Item, count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        Item *of_rule = items + first_of_rule[id];
        bool tail_nullable = true;
        of_rule[rule->length] = (Item){id, rule->length, NO_SYMBOL, true};
        for (int dot = rule->length - 1; dot >= 0; dot--) {
            of_rule[dot] = (Item){id, dot, rule->rhs[dot], tail_nullable};
            tail_nullable = tail_nullable && grammar->symbols[rule->rhs[dot]].nullable;
        }
    }
    return (Items){items, count, first_of_rule};
}
