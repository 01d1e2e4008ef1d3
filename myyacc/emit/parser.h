/* The last stage: a parse table becomes C or C++. */
#ifndef MYYACC_EMIT_PARSER_H
#define MYYACC_EMIT_PARSER_H

#include "common/output.h"
#include "myyacc/lr/table.h"

/* Adds the parser, and those of its header and side files that the settings name. */
void add_parser_files(Outputs *outputs, const ParseTable *table, Arena *arena);

#endif
