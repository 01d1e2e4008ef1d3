/* %fallback NAME KEYWORD… */
#ifndef MYYACC_RESOLVE_FALLBACKS_H
#define MYYACC_RESOLVE_FALLBACKS_H

#include "myyacc/resolve/symbol_table.h"

/* Gives each keyword its name. Their roles and types must be known. */
void declare_fallbacks(SymbolTable *table);

#endif
