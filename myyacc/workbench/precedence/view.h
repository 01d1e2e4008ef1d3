/* --table=operator, simple and weak: the relations, the functions f and g, and the verdict. */
#ifndef MYYACC_WORKBENCH_PRECEDENCE_VIEW_H
#define MYYACC_WORKBENCH_PRECEDENCE_VIEW_H

#include "myyacc/workbench/precedence/methods.h"

void write_precedence_table(Text *out, const PrecedenceTable *table, Arena *arena);

#endif
