/* The checks that must wait until every rule has mentioned its symbols. */
#ifndef MYYACC_RESOLVE_SYMBOL_CHECKS_H
#define MYYACC_RESOLVE_SYMBOL_CHECKS_H

#include "myyacc/resolve/symbol_table.h"

/* Reports undefined symbols, tokens with one code, and handlers that no symbol has chosen. */
void check_symbols(SymbolTable *table);

#endif
