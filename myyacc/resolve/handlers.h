/* %destructor, %printer and %insert. A symbol gets the first there is of: a handler that names it,
 * one for its tag, and the default for <*> if it has a type or <> if it has none. */
#ifndef MYYACC_RESOLVE_HANDLERS_H
#define MYYACC_RESOLVE_HANDLERS_H

#include "myyacc/resolve/symbol_table.h"

void declare_handler(SymbolTable *table, const Declaration *declaration);
/* Sets the symbol's final handlers, once its type and name are known. */
void choose_handlers(SymbolTable *table, SymbolEntry *symbol);
/* Once every symbol has chosen. */
void report_useless_handlers(SymbolTable *table);

#endif
