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
    sort_ints(tokens.items, tokens.count);
    int distinct = 0;
    for (int i = 0; i < tokens.count; i++)
        if (i == 0 || tokens.items[i] != tokens.items[distinct - 1])
            tokens.items[distinct++] = tokens.items[i];
    tokens.count = distinct;
    return tokens;
}
