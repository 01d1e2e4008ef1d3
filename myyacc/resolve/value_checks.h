/* Warns of values that are lost, never set, or copied to another type. */
#ifndef MYYACC_RESOLVE_VALUE_CHECKS_H
#define MYYACC_RESOLVE_VALUE_CHECKS_H

#include "myyacc/resolve/references.h"

void check_values(SymbolTable *table, const RuleScope *scope, bool has_final_action);

#endif
