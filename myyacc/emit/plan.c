#include "myyacc/emit/plan.h"

#include "common/vector.h"

/* What the compiler has to do for the states, roughly, in branches. */
static long code_size(const ParseTable *table, const Encoding *encoding)
{
    enum { BRANCHES_PER_STATE = 8 };
    return (long)table->state_count * BRANCHES_PER_STATE + encoding->cell_count;
}

static bool wants_states(const ParseTable *table, const Encoding *encoding)
{
    enum { LARGEST_AS_CODE = 10000 };
    const Settings *settings = table->grammar->settings;
    if (settings->push_pull != API_PULL || settings->lac)
        return false;
    if (settings->backend != BACKEND_AUTO)
        return settings->backend == BACKEND_CODE;
    return code_size(table, encoding) <= LARGEST_AS_CODE;
}

typedef struct {
    bool *state_has_code, *rule_has_label;
    IntVector pending;
    Arena *arena;
} Planner;

static void reach(Planner *planner, StateId state)
{
    if (!planner->state_has_code[state])
        VECTOR_PUSH(planner->arena, &planner->pending, state);
    planner->state_has_code[state] = true;
}

/* Code is entered after a reduction, and leads on by every shift but that of the error token. */
static void plan_states(Planner *planner, const ParseTable *table, const Encoding *encoding)
{
    for (StateId state = 0; state < table->state_count; state++)
        for (int i = 0; i < table->rows[state].gotos.count; i++)
            reach(planner, table->rows[state].gotos.at[i].target);

    Move *moves = NEW_ARRAY(planner->arena, Move, table->grammar->token_count);
    while (planner->pending.count > 0) {
        StateId state = VECTOR_POP(&planner->pending);
        const Row *row = &table->rows[state];
        bool reads = encoding->immediate[state] == NO_RULE;
        RuleId otherwise = reads ? row->default_rule : encoding->immediate[state];
        if (otherwise != NO_RULE)
            planner->rule_has_label[otherwise] = true;
        int count = reads ? row_moves(table->grammar, row, moves) : 0;
        for (const Move *move = moves; move < moves + count; move++) {
            if (move->token != SYMBOL_ERROR && move->kind == MOVE_SHIFT)
                reach(planner, move->operand);
            if (move->token != SYMBOL_ERROR && move->kind == MOVE_REDUCE)
                planner->rule_has_label[move->operand] = true;
        }
    }
}

CodePlan plan_code(const ParseTable *table, const Encoding *encoding, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    Planner planner = {
        .state_has_code = NEW_ARRAY(arena, bool, table->state_count),
        .rule_has_label = NEW_ARRAY(arena, bool, error_rule(grammar) + 1),
        .arena = arena,
    };
    bool has_states = wants_states(table, encoding);
    if (has_states)
        plan_states(&planner, table, encoding);
    return (CodePlan){has_states, planner.state_has_code, planner.rule_has_label};
}
