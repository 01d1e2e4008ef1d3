/* Expands the shorthand: parameterized rules, `?`, `*` and `+`, lists, and %inline.
 *
 * Parameterized and inline rules follow Menhir. An action can be resolved only once its symbols
 * have their types, so each alternative goes to resolve/ as it is made. */
#ifndef MYYACC_SHORTHAND_SHORTHAND_H
#define MYYACC_SHORTHAND_SHORTHAND_H

#include "myyacc/resolve/symbol_table.h"

/* The rules as they were written, over declared symbols. */
typedef struct {
    AlternativeList alternatives;
    TemplateList templates;
    SymbolTable *table; /* it gains the instances, and the symbols that only rules mention */
} WrittenGrammar;

/* Rules of symbols alone, in the order written and then by instance. They are not yet checked for
 * usefulness, and the rule of a mid-rule action is still in the entry of its symbol. */
typedef struct {
    SymbolTable *table;
    RuleList rules;
    ListTypeList list_types;
    StringVector inline_tags;
    bool uses_shorthand;
} PlainGrammar;

/* After an error the rules are incomplete. */
PlainGrammar expand_shorthand(WrittenGrammar written);

#endif
