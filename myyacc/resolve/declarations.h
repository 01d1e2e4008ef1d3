/* Enters the declarations of a Spec in the symbol table. */
#ifndef MYYACC_RESOLVE_DECLARATIONS_H
#define MYYACC_RESOLVE_DECLARATIONS_H

#include "myyacc/resolve/symbol_table.h"

/* Applies every declaration, and finds the nonterminals and the start symbols. */
void declare_symbols(SymbolTable *table);

#endif
