/* --regex: a pattern's three automata, as tables. */
#ifndef MYLEX_WORKBENCH_STAGE_TABLES_H
#define MYLEX_WORKBENCH_STAGE_TABLES_H

#include "mylex/workbench/stages.h"

/* The last line is "minimal DFA: N states". */
void write_stage_tables(Text *out, const Stages *stages, Arena *arena);

#endif
