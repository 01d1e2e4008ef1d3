/* Splits user code into text and references, and finds what each $ and @ refers to. */
#ifndef MYYACC_RESOLVE_REFERENCES_H
#define MYYACC_RESOLVE_REFERENCES_H

#include "myyacc/resolve/symbol_table.h"

/* One symbol of a rule, as its actions see it. */
typedef struct {
    SymbolEntry *symbol;
    const char *name;  /* as written in the rule; NULL for a mid-rule action */
    const char *label; /* [label], which hides the name, or NULL */
    Span span;
    bool is_set;     /* its own action mentions $$ */
    int last_reader; /* the position of the last action that mentions its value, or 0 */
} Occurrence;

typedef VECTOR(int) Positions;

/* Positions are those of $n. The left-hand side is at 0, and a final action at length + 1. */
typedef struct {
    Occurrence *occurrences;
    int length;
    Span span;
    bool in_library; /* values need no type, and `$~n` runs the destructor of $n */

    /* Made for the first named reference. A stem is a name or a label, up to any dot or dash. */
    Interner stems;
    VECTOR(Positions) with_stem;
} RuleScope;

/* Resolves the action at `position`, and notes in the scope which values it mentions. */
const Action *resolve_action(SymbolTable *table, RuleScope *scope, int position, Span code);

/* Resolves code that knows only $$ and @$. A $$ gets no type unless one is written. */
const Action *resolve_symbol_code(SymbolTable *table, Span code);

/* Several %initial-action blocks run one after another. NULL if there is none. */
const Action *resolve_initial_action(SymbolTable *table);

#endif
