#include "myyacc/lr/row.h"

#include <stdlib.h>

/* The move on a token that is not shifted. */
static Move move_without_shift(const Row *row, SymbolId token)
{
    for (int i = 0; i < row->error_count; i++)
        if (row->errors[i] == token)
            return (Move){token, MOVE_ERROR, 0};
    for (int i = 0; i < row->reduction_count; i++)
        if (bitset_has(row->reductions[i].tokens, token))
            return (Move){token, MOVE_REDUCE, row->reductions[i].rule};
    if (row->default_rule == NO_RULE)
        return (Move){token, MOVE_ERROR, 0};
    return (Move){token, MOVE_REDUCE, row->default_rule};
}

static int compare_keywords(const void *token, const void *fallback)
{
    return *(const SymbolId *)token - ((const Fallback *)fallback)->keyword;
}

SymbolId row_reads_as(const Row *row, SymbolId token)
{
    if (row->fallback_count == 0)
        return token;
    const Fallback *fallback = bsearch(&token, row->fallbacks, (size_t)row->fallback_count,
                                       sizeof *fallback, compare_keywords);
    return fallback ? fallback->name : token;
}

Move row_move(const Row *row, SymbolId token)
{
    const SymbolId read = row_reads_as(row, token);
    const StateId target = transition_target(row->shifts, read);
    Move move =
        target == NO_STATE ? move_without_shift(row, read) : (Move){read, MOVE_SHIFT, target};
    move.token = token;
    return move;
}

SymbolId next_conflict(const Row *row, SymbolId after)
{
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++)
        if (is_conflict(loser) && loser->token > after)
            return loser->token;
    return NO_SYMBOL;
}

int row_contenders(const Row *row, SymbolId token, RuleId *rules)
{
    int count = 0;
    for (int i = 0; i < row->reduction_count; i++)
        if (bitset_has(row->reductions[i].tokens, token))
            rules[count++] = row->reductions[i].rule;
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++)
        if (loser->token == token && !settled_by_precedence(loser))
            rules[count++] = loser->rule;
    return count;
}

/* Whether the row does anything but shift and take its default. */
static bool has_other_moves(const Row *row)
{
    if (row->fallback_count > 0)
        return true;
    if (row->default_rule == NO_RULE)
        return row->reduction_count > 0;
    return row->reduction_count > 1 || row->error_count > 0;
}

int row_moves(const Grammar *grammar, const Row *row, Move *moves)
{
    const Transition *shifts = row->shifts.at;
    if (!has_other_moves(row)) {
        for (int i = 0; i < row->shifts.count; i++)
            moves[i] = (Move){shifts[i].symbol, MOVE_SHIFT, shifts[i].target};
        return row->shifts.count;
    }
    int count = 0;
    int next_shift = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        if (next_shift < row->shifts.count && shifts[next_shift].symbol == token) {
            moves[count++] = (Move){token, MOVE_SHIFT, shifts[next_shift++].target};
            continue;
        }
        Move move = row->fallback_count > 0 ? row_move(row, token) : move_without_shift(row, token);
        if (move.kind == MOVE_SHIFT ||
            (move.kind == MOVE_REDUCE ? move.operand : NO_RULE) != row->default_rule)
            moves[count++] = move;
    }
    return count;
}
