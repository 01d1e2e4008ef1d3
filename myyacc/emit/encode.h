/* The parse table in the form that the runtime reads, which runtime/parser/lookup.h describes. */
#ifndef MYYACC_EMIT_ENCODE_H
#define MYYACC_EMIT_ENCODE_H

#include "myyacc/lr/table.h"

/* What stands for a state at run time: the index of its header cell. */
typedef int32_t StateCode;

typedef struct {
    int symbol; /* in a header, symbol_count + the StateId; $accept in a cell that is free */
    int action;
} Cell;

/* Where the gotos on one nonterminal lead. */
typedef struct {
    StateId usual; /* the most frequent target, which rows leave out; NO_STATE if there is none */
    bool is_only;  /* there is no other */
} GotoSummary;

typedef struct {
    const Cell *cells;
    int cell_count;
    StateCode first_row;      /* lower codes are fused states, and equal their RuleId */
    int first_reduction;      /* the action of reducing by rule 0 */
    const StateCode *code_of; /* by StateId */
    const RuleId *immediate;  /* by StateId: what it reduces by without reading, or NO_RULE */
    const GotoSummary *gotos; /* by SymbolId */
} Encoding;

/* For a nonterminal that no state can reach, any state will do. */
static inline StateId usual_state(const Encoding *encoding, SymbolId nonterminal)
{
    StateId usual = encoding->gotos[nonterminal].usual;
    return usual == NO_STATE ? 0 : usual;
}

/* A syntax error is encoded as a reduction by this rule, which is one past the last. */
static inline RuleId error_rule(const Grammar *grammar)
{
    return grammar->rule_count;
}

/* Rows with this many moves are worth sharing, at the price of a second look-up. It is rarely
 * paid, since hot states are code. */
enum { SHORTEST_SHARED_ROW = 4 };

Encoding encode_table(const ParseTable *table, int shortest_shared, Arena *arena);

/* The action that stands for a move. */
int encode_move(const Encoding *encoding, Move move);

#endif
