#include "myyacc/emit/conflicts.h"

#include "common/interner.h"
#include "myyacc/emit/encode.h"

typedef struct {
    const Grammar *grammar;
    VECTOR(Move) choices;
    Interner distinct;      /* lists of choices */
    IntVector first_choice; /* by the id of a list */
    Arena *arena;
} Marker;

/* Returns the index of the first choice. */
static int add_choices(Marker *marker, const Row *row, SymbolId token)
{
    int first = marker->choices.count;
    Move winner = row_move(row, token);
    winner.token = NO_SYMBOL;
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++)
        if (loser->token == token && !settled_by_precedence(loser))
            VECTOR_PUSH(marker->arena, &marker->choices,
                        (Move){NO_SYMBOL, MOVE_REDUCE, loser->rule});
    VECTOR_PUSH(marker->arena, &marker->choices, (Move){NO_SYMBOL, MOVE_REDUCE, 0});
    VECTOR_PUSH(marker->arena, &marker->choices, winner);

    size_t size = (size_t)(marker->choices.count - first) * sizeof(Move);
    int id = interner_add(&marker->distinct, marker->choices.items + first, size);
    if (id == marker->first_choice.count)
        VECTOR_PUSH(marker->arena, &marker->first_choice, first);
    else
        marker->choices.count = first;
    return marker->first_choice.items[id];
}

/* The marks go before the row's own reductions, and so take their tokens from them. */
static Row mark_row(Marker *marker, const Row *row)
{
    Arena *arena = marker->arena;
    Bitset conflicted = bitset_create(arena, marker->grammar->token_count);
    VECTOR(Reduction) reductions = {0};
    for (SymbolId token = NO_SYMBOL; (token = next_conflict(row, token)) != NO_SYMBOL;) {
        RuleId mark = error_rule(marker->grammar) + 1 + add_choices(marker, row, token);
        if (reductions.count == 0 || reductions.items[reductions.count - 1].rule != mark)
            VECTOR_PUSH(arena, &reductions,
                        (Reduction){mark, bitset_create(arena, marker->grammar->token_count)});
        bitset_add(reductions.items[reductions.count - 1].tokens, token);
        bitset_add(conflicted, token);
    }
    for (int i = 0; i < row->reduction_count; i++)
        VECTOR_PUSH(arena, &reductions, row->reductions[i]);

    VECTOR(Transition) shifts = {0};
    for (int i = 0; i < row->shifts.count; i++)
        if (!bitset_has(conflicted, row->shifts.at[i].symbol))
            VECTOR_PUSH(arena, &shifts, row->shifts.at[i]);
    /* As in bison, %nonassoc forbids even the reductions in conflict, if there is no default. */
    VECTOR(SymbolId) errors = {0};
    for (int i = 0; i < row->error_count; i++)
        if (row->default_rule == NO_RULE || !bitset_has(conflicted, row->errors[i]))
            VECTOR_PUSH(arena, &errors, row->errors[i]);

    Row marked = *row;
    marked.shifts = (Transitions){shifts.items, shifts.count};
    marked.reductions = reductions.items;
    marked.reduction_count = reductions.count;
    marked.errors = errors.items;
    marked.error_count = errors.count;
    return marked;
}

MarkedConflicts mark_conflicts(const ParseTable *table, Arena *arena)
{
    Marker marker = {.grammar = table->grammar, .distinct = interner_create(arena), .arena = arena};
    Row *rows = COPY_ARRAY(arena, Row, table->rows, table->state_count);
    for (Row *row = rows; row < rows + table->state_count; row++)
        if (next_conflict(row, NO_SYMBOL) != NO_SYMBOL &&
            row->reductions[0].rule >= table->grammar->start_count)
            *row = mark_row(&marker, row);
    ParseTable *marked = COPY_ARRAY(arena, ParseTable, table, 1);
    marked->rows = rows;
    return (MarkedConflicts){marked, marker.choices.items, marker.choices.count};
}
