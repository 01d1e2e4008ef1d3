#include "myyacc/explain/conflicts.h"

ConflictList list_conflicts(const ParseTable *table, Arena *arena)
{
    ConflictList conflicts = {0};
    RuleId *rules = NEW_ARRAY(arena, RuleId, table->grammar->rule_count);
    for (StateId state = 0; state < table->state_count; state++) {
        const Row *row = &table->rows[state];
        for (SymbolId token = next_conflict(row, NO_SYMBOL); token != NO_SYMBOL;
             token = next_conflict(row, token)) {
            int count = row_contenders(row, token, rules);
            if (find_transition(row->shifts, token) >= 0)
                VECTOR_PUSH(arena, &conflicts,
                            (Conflict){state, row->origin, token, NO_RULE, rules[0]});
            for (int i = 1; i < count; i++)
                VECTOR_PUSH(arena, &conflicts,
                            (Conflict){state, row->origin, token, rules[0], rules[i]});
        }
    }
    return conflicts;
}

IntVector tokens_of(const ConflictList *conflicts, Arena *arena)
{
    IntVector tokens = {0};
    VECTOR_FOR_EACH (const Conflict, conflict, conflicts)
        VECTOR_PUSH(arena, &tokens, conflict->token);
    sort_distinct_ints(&tokens);
    return tokens;
}

static void find_reduced(const ParseTable *table, StateId id, Bitset all_tokens, Bitset *reduced)
{
    const Grammar *grammar = table->grammar;
    const State *state = &table->automaton->states[id];
    const Row *row = &table->unpruned_rows[id];
    bool looks_ahead = needs_lookahead(grammar, state, grammar->settings->default_reductions);
    for (int i = 0; i < row->reduction_count; i++)
        if (row->reductions[i].rule >= grammar->start_count)
            bitset_copy(reduced[state->first_reduction + i],
                        looks_ahead ? row->reductions[i].tokens : all_tokens);
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++)
        if (is_conflict(loser) && loser->rule >= grammar->start_count &&
            row_move(row, loser->token).kind != MOVE_ERROR)
            bitset_add(reduced[reduction_by(state, loser->rule)], loser->token);
}

Contenders find_contenders(const ParseTable *table, Arena *arena)
{
    const Automaton *automaton = table->automaton;
    int token_count = table->grammar->token_count;
    Bitset *shifted = bitset_create_array(arena, automaton->state_count, token_count);
    Bitset *reduced = bitset_create_array(arena, automaton->reduction_count, token_count);
    Bitset all_tokens = bitset_create(arena, token_count);
    for (SymbolId token = 0; token < token_count; token++)
        bitset_add(all_tokens, token);
    for (StateId state = 0; state < automaton->state_count; state++) {
        add_symbols(shifted[state], table->unpruned_rows[state].shifts);
        find_reduced(table, state, all_tokens, reduced);
    }
    return (Contenders){shifted, reduced, all_tokens};
}
