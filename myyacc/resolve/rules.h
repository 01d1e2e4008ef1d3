/* Turns an alternative into a rule, and each of its mid-rule actions into another. */
#ifndef MYYACC_RESOLVE_RULES_H
#define MYYACC_RESOLVE_RULES_H

#include "myyacc/resolve/references.h"

Rule empty_rule(SymbolId lhs, Span span);
SymbolEntry *new_midrule_symbol(SymbolTable *table, Span span);
void name_midrule_symbol(SymbolTable *table, SymbolEntry *symbol, bool has_value);

/* Resolves the actions, and checks them and the annotations. The scope has the symbols that the
 * elements stand for, and `prec` is that of %prec, or NULL. */
Rule resolve_rule(SymbolTable *table, const Alternative *alternative, RuleScope *scope,
                  SymbolEntry *prec);

#endif
