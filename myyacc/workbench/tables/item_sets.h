/* --items: the item sets behind an LR table, and the LR(1) states that LALR(1) merges. */
#ifndef MYYACC_WORKBENCH_TABLES_ITEM_SETS_H
#define MYYACC_WORKBENCH_TABLES_ITEM_SETS_H

#include "common/console.h"
#include "myyacc/workbench/tables/methods.h"

/* "e: e . '-' t" */
void append_item(Text *out, const Grammar *grammar, RuleId id, int dot);

/* The items of LALR(1) and LR(1) have lookaheads. */
void show_item_sets(Console *console, const MethodTable *table, Arena *arena);

void write_merges(Text *out, const Automaton *canonical, Arena *arena);

#endif
