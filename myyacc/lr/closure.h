/* The closure of a kernel: its items, and the first item of each rule of each nonterminal that
 * stands after a dot. States keep only kernels, and closures are worked out when they are needed.
 */
#ifndef MYYACC_LR_CLOSURE_H
#define MYYACC_LR_CLOSURE_H

#include "myyacc/lr/items.h"
#include "myyacc/lr/sorter.h"

typedef struct {
    ItemId *items; /* of the last kernel closed, in rising order */
    int count;

    const Grammar *grammar;
    Items all_items;
    Sorter sorter;
    SymbolId *predicted; /* the nonterminals after a dot */
    int predicted_count;
    bool *is_predicted; /* by SymbolId */
} Closure;

Closure closure_create(const Grammar *grammar, Items items, Arena *arena);
void close_kernel(Closure *closure, const ItemId *kernel, int kernel_count);

#endif
