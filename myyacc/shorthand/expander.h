/* The state of the expansion, which the files of this folder share. */
#ifndef MYYACC_SHORTHAND_EXPANDER_H
#define MYYACC_SHORTHAND_EXPANDER_H

#include "myyacc/resolve/symbol_table.h"

/* A parameterized rule with its arguments. */
typedef struct {
    const Template *template;
    SymbolEntry **arguments;
    SymbolEntry *symbol;
    bool in_library;
} Instance;

/* Parameterized rules, by name and number of parameters. */
typedef struct {
    Interner signatures;
    const Template **templates;
} TemplateIndex;

typedef struct {
    SymbolTable *table;
    const Settings *settings;
    Warnings *warnings;
    Diagnostics *diagnostics;
    Arena *arena;

    TemplateList templates;
    RuleList rules;
    TemplateIndex own_templates, library;
    Interner instance_keys;
    VECTOR(Instance) instances; /* by the number of a key */
    ListTypeList list_types;
    StringVector inline_tags;
    long expansion_cost;
    bool is_over_limit;
    int variable_count; /* of the C variables that spliced code declares */
} Expander;

/* Counts symbols that shorthand adds. Past the limit, blames `culprit` and returns false. */
bool charge_expansion(Expander *expander, long symbols, const char *culprit, Span span);

/* A name for a C variable that no other spliced code uses. */
const char *fresh_variable(Expander *expander, const char *stem);

#endif
