/* The last stage: a parse table becomes C. */
#ifndef MYYACC_EMIT_PARSER_H
#define MYYACC_EMIT_PARSER_H

#include "common/text.h"
#include "myyacc/lr/table.h"

/* The contents of settings->files.parser. */
Text emit_parser(const ParseTable *table, Arena *arena);

/* The contents of settings->files.header, which must not be NULL. */
Text emit_header(const Grammar *grammar, Arena *arena);

#endif
