/* --table: the numbered rules, and the table of one method of parsing. */
#ifndef MYYACC_WORKBENCH_TABLES_TABLE_VIEW_H
#define MYYACC_WORKBENCH_TABLES_TABLE_VIEW_H

#include "common/console.h"
#include "myyacc/workbench/tables/methods.h"

/* A wider table is mostly blanks, and is listed row by row. */
enum { MAX_GRID_COLUMNS = 80 };

/* `with_items` is for the LR methods. */
void show_table(Console *console, const Grammar *grammar, const ParsingMethod *method,
                bool with_items, Arena *arena);

#endif
