/* --table: the numbered rules, and the table of one method of parsing. */
#ifndef MYYACC_WORKBENCH_TABLES_TABLE_VIEW_H
#define MYYACC_WORKBENCH_TABLES_TABLE_VIEW_H

#include "common/console.h"
#include "myyacc/grammar/grammar.h"

void show_table(Console *console, const Grammar *grammar, const char *method_name, Arena *arena);

#endif
