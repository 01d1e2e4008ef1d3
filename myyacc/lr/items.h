/* LR(0) items: rules with a dot in them.
 *
 * The items of one rule are numbered in a row, from the dot at the start to the dot at the end, and
 * the rules follow one another. So `item + 1` moves the dot over a symbol, and the order of items
 * is the order in which reports list them.
 */
#ifndef MYYACC_LR_ITEMS_H
#define MYYACC_LR_ITEMS_H

#include "myyacc/grammar/grammar.h"

typedef int32_t ItemId;

enum { NO_ITEM = -1 };

typedef struct {
    RuleId rule;
    int dot;            /* how many symbols precede it */
    SymbolId next;      /* the symbol after the dot, or NO_SYMBOL at the end */
    bool tail_nullable; /* whether all that follows `next` can be empty */
} Item;

typedef struct {
    const Item *at; /* by ItemId */
    int count;
    const ItemId *first_of_rule; /* by RuleId */
} Items;

Items number_items(const Grammar *grammar, Arena *arena);

/* The item with the dot at the end of the rule. */
static inline ItemId complete_item(const Grammar *grammar, Items items, RuleId rule)
{
    return items.first_of_rule[rule] + grammar->rules[rule].length;
}

#endif
