/* Cuts user code into text and references, and finds what each $ and @ refers to. */
#ifndef MYYACC_GRAMMAR_REFERENCES_H
#define MYYACC_GRAMMAR_REFERENCES_H

#include "myyacc/grammar/draft.h"

/* One symbol of a rule, as its actions see it. */
typedef struct {
    DraftSymbol *symbol;
    const char *name;  /* as written in the rule; NULL for a mid-rule action */
    const char *label; /* [label], which hides the name, or NULL */
    Span span;
    bool is_set;     /* its own action mentions $$ */
    int last_reader; /* the position of the last action that mentions its value, or 0 */
} Place;

typedef VECTOR(int) Positions;

/* Positions are those of $n. The left-hand side is at 0, and a final action at length + 1. */
typedef struct {
    Place *places;
    int length;
    Span span;
    bool in_library; /* values need no type, and `$~n` runs the destructor of $n */

    /* Made for the first named reference. A stem is a name or a label, up to any dot or dash. */
    Interner stems;
    VECTOR(Positions) with_stem;
} RuleScope;

/* Cuts the action at `position`, and notes in the scope which values it mentions. */
const Action *cut_action(Draft *draft, RuleScope *scope, int position, Span code);

/* Cuts code that knows only $$ and @$. A $$ gets no type unless one is written. */
const Action *cut_symbol_code(Draft *draft, Span code);

/* value_checks.c */
void check_values(Draft *draft, const RuleScope *scope, bool has_final_action);

#endif
