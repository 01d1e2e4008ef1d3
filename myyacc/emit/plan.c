#include "myyacc/emit/plan.h"

#include "common/c_code.h"
#include "common/vector.h"

static bool defines_debug(Span code)
{
    bool after_define = false;
    for (CToken token; (token = c_take_significant_token(&code)).kind != C_END;) {
        if (after_define && span_is(token.span, "YYDEBUG"))
            return true;
        after_define = span_is(token.span, "define");
    }
    return false;
}

/* Whether traces are likely to be compiled in. */
static bool expects_traces(const Settings *settings)
{
    bool found = settings->trace;
    for (int place = 0; place < CODE_PLACE_COUNT; place++)
        VECTOR_FOR_EACH (const Code, code, &settings->code[place])
            found = found || defines_debug(code->span);
    return found;
}

/* Whether the states would compile in about two seconds. The unit is one case of a switch. */
static bool is_small(const ParseTable *table, Move *moves)
{
    enum { BUDGET = 4800, PER_STATE = 8, FOR_LOCATIONS = 2, FOR_TRACES = 16 };
    const Settings *settings = table->grammar->settings;
    int per_state = PER_STATE + (settings->locations ? FOR_LOCATIONS : 0) +
                    (expects_traces(settings) ? FOR_TRACES : 0);
    int cost = 0;
    for (StateId state = 0; state < table->state_count && cost <= BUDGET; state++)
        cost += per_state + row_moves(table->grammar, &table->rows[state], moves);
    return cost <= BUDGET;
}

static bool wants_states(const ParseTable *table, Move *moves)
{
    const Settings *settings = table->grammar->settings;
    if (settings->push_pull != API_PULL || settings->lac)
        return false;
    return settings->backend == BACKEND_AUTO ? !settings->is_class && is_small(table, moves)
                                             : settings->backend == BACKEND_CODE;
}

typedef struct {
    bool *state_has_code, *rule_has_label;
    IntVector pending;
    Move *moves; /* scratch, for one row */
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

    Move *moves = planner->moves;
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
        .moves = NEW_ARRAY(arena, Move, grammar->token_count),
        .arena = arena,
    };
    bool has_states = wants_states(table, planner.moves);
    if (has_states)
        plan_states(&planner, table, encoding);
    return (CodePlan){has_states, planner.state_has_code, planner.rule_has_label};
}
