/* The parse table: a row for each state, whatever the kind of automaton.
 *
 * Resolution can leave states unreachable. Unless asked to keep them, the table drops them and
 * renumbers the rest, so a row's number may be lower than that of its state in the automaton.
 * Every StateId in `rows` is the number of a row, except `origin`.
 */
#ifndef MYYACC_LR_TABLE_H
#define MYYACC_LR_TABLE_H

#include "common/diagnostics.h"
#include "myyacc/lr/row.h"

typedef struct {
    const Grammar *grammar;
    const Automaton *automaton;
    Lookaheads lookaheads; /* of the automaton, before any resolution */
    const Row *rows;
    int state_count;
    const Row *unpruned_rows; /* one for each state of the automaton, under its numbers */
    ConflictCounts conflicts;
} ParseTable;

typedef struct {
    LrType type;
    DefaultReductions default_reductions; /* REDUCE_ACCEPTING gives a textbook's table */
    bool ignore_precedence;
    bool keep_unreachable_states;
    int max_states;
} LrOptions;

/* What the grammar's settings ask for. */
LrOptions lr_options(const Grammar *grammar);

/* Returns NULL past max_states, after an error if `diagnostics` is not NULL. */
const ParseTable *build_parse_table(const Grammar *grammar, LrOptions options,
                                    Diagnostics *diagnostics, Arena *arena);

#endif
