#include "myyacc/emit/plan.h"

#include "common/c_code.h"
#include "common/heap.h"
#include "myyacc/emit/heat.h"

#include <limits.h>

/* Costs are in bytes of machine code, which compile time follows too. */
enum {
    COST_OF_STATE = 15,
    COST_OF_SHIFT = 50,
    COST_OF_READ = 55,
    COST_OF_MOVE = 12,
    COST_OF_ENDING = 60,
    COST_OF_RECOVERY = 70,
    COST_OF_LOCATION = 45,
    COST_OF_VARIANT = 60
};

/* The least adds under a second to a compilation. Long actions take time anyway, and allow more. */
enum { LEAST_BUDGET = 12000, MOST_BUDGET = 16000, SHORT_ACTION = 32, ACTION_BYTES_PER_UNIT = 6 };

enum {
    RAREST_MOVE = 48, /* one that is taken less than once in so many visits is left to the tables */
    FEW_MOVES = 4,    /* listing so many is cheaper than a look in the table */
    TYPED_ENDINGS = 60,
    BARE_ENDINGS = 250
};

typedef struct {
    const ParseTable *table;
    const Encoding *encoding;
    Heat heat;
    int cost_of_shift, cost_of_locating;
    bool takes_all; /* every state, rule and move fits */
    bool *state_is_hot;
    StatePlan *of_state;
    Ending *ending_of;
    bool *rule_has_entry, *goto_is_code;
    IntVector pending; /* states that have become code, and have yet to be planned */
    Move *scratch;
    Arena *arena;
} Planner;

static long budget_of(const ParseTable *table)
{
    const Grammar *grammar = table->grammar;
    const Settings *settings = grammar->settings;
    if (settings->push_pull != API_PULL || settings->lac || settings->backend == BACKEND_TABLES)
        return 0;
    if (settings->backend == BACKEND_CODE)
        return LONG_MAX;
    long action_bytes = 0;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        if (rule->action && span_length(rule->action->span) > SHORT_ACTION)
            action_bytes += span_length(rule->action->span) - SHORT_ACTION;
    const long wanted = LEAST_BUDGET + action_bytes / ACTION_BYTES_PER_UNIT;
    const long budget = wanted < MOST_BUDGET ? wanted : MOST_BUDGET;
    return settings->is_class ? budget / 2 : budget; /* C++ takes longer over each byte */
}

static int cost_of_values(const Settings *settings)
{
    return (settings->locations ? COST_OF_LOCATION : 0) +
           (settings->value_kind == VALUE_VARIANT ? COST_OF_VARIANT : 0);
}

/* Each rule that is code expands YYLLOC_DEFAULT. COST_OF_LOCATION covers one of the usual size. */
static int cost_of_long_location_macro(const Settings *settings)
{
    enum { USUAL_TOKENS = 150 };
    int tokens = 0;
    for (int place = 0; settings->locations && place < CODE_PLACE_COUNT; place++) {
        VECTOR_FOR_EACH (const Code, code, &settings->code[place]) {
            Span rest = code->span, definition;
            while (rest.source && c_take_definition(&rest, "YYLLOC_DEFAULT", &definition))
                while (c_take_significant_token(&definition).kind != C_END)
                    tokens++;
        }
    }
    return tokens > USUAL_TOKENS ? tokens - USUAL_TOKENS : 0;
}

static bool is_frequent(const StateHeat *heat, int move)
{
    return (long)heat->taken[move] * RAREST_MOVE >= heat->visits && heat->taken[move] > 0;
}

static int cost_of_state(const Planner *planner, StateId state, int move_count)
{
    const Grammar *grammar = planner->table->grammar;
    const bool shifts = is_token(grammar, planner->table->rows[state].accessing_symbol);
    const bool reads = planner->encoding->immediate[state] == NO_RULE &&
                       (shifts || planner->heat.of_state[state].reads_token);
    const int cost_of_read =
        planner->table->rows[state].default_rule == NO_RULE ? COST_OF_READ / 2 : COST_OF_READ;
    return COST_OF_STATE + (shifts ? planner->cost_of_shift : 0) + (reads ? cost_of_read : 0) +
           COST_OF_MOVE * move_count;
}

static int cost_of_rule(const Planner *planner, RuleId id)
{
    const Grammar *grammar = planner->table->grammar;
    const Rule *rule = &grammar->rules[id];
    const bool only_renames = !rule->action && rule->length == 1;
    const int cost_of_ending =
        only_renames ? COST_OF_ENDING / 3 : COST_OF_ENDING + 2 * cost_of_values(grammar->settings);
    return cost_of_ending + planner->cost_of_locating;
}

static bool everything_fits(const Planner *planner, long budget)
{
    const ParseTable *table = planner->table;
    if (budget == LONG_MAX)
        return true;
    for (RuleId rule = 0; rule < table->grammar->rule_count; rule++)
        budget -= cost_of_rule(planner, rule);
    for (StateId state = 0; state < table->state_count && budget >= 0; state++)
        budget -= cost_of_state(planner, state,
                                row_moves(table->grammar, &table->rows[state], planner->scratch));
    return budget >= 0;
}

/* An item is a state, or state_count + a rule. */
static int cost_of_item(const Planner *planner, int item)
{
    if (item >= planner->table->state_count)
        return cost_of_rule(planner, item - planner->table->state_count);
    const StateHeat *heat = &planner->heat.of_state[item];
    int frequent = 0;
    for (int i = 0; i < heat->move_count; i++)
        frequent += is_frequent(heat, i);
    return cost_of_state(planner, item, frequent);
}

/* Takes the items with the most visits for their cost, while the budget lasts. */
static void choose_hot(Planner *planner, long budget)
{
    const int state_count = planner->table->state_count;
    Heap items = {0};
    for (int item = 0; item < state_count + planner->table->grammar->rule_count; item++) {
        const int64_t visits = item < state_count ? planner->heat.of_state[item].visits
                                                  : planner->heat.of_rule[item - state_count];
        if (visits > 0 || planner->takes_all)
            heap_push(planner->arena, &items, -visits * 1024 / cost_of_item(planner, item), item);
    }
    while (items.count > 0) {
        const int item = heap_pop(&items).value;
        budget -= cost_of_item(planner, item);
        if (budget < 0 && !planner->takes_all)
            return;
        if (item < state_count)
            planner->state_is_hot[item] = true;
        else if (item - state_count >= planner->table->grammar->start_count)
            planner->ending_of[item - state_count] = ENDING_OWN;
    }
}

/* Rules in a row with no action, such as a list of keywords, have one case between them. */
static int rules_in_case(const Grammar *grammar, RuleId first)
{
    const Rule *rules = &grammar->rules[first];
    int count = 1;
    while (first + count < grammar->rule_count && !rules->action && !rules[count].action &&
           rules[count].lhs == rules->lhs && rules[count].length == rules->length)
        count++;
    return count;
}

/* A shared ending costs little beside an action. But it is long if it knows the types of variants,
 * and it needs a case that a rule with no action could do without. Of those, the warmer have one.
 */
static void choose_shared_endings(Planner *planner)
{
    const Grammar *grammar = planner->table->grammar;
    const bool has_variants = grammar->settings->value_kind == VALUE_VARIANT;
    Heap cases = {0};
    for (RuleId rule = 0; rule < grammar->rule_count;) {
        const RuleId first = rule, end = first + rules_in_case(grammar, first);
        int64_t visits = 0;
        for (; rule < end; rule++)
            visits += planner->heat.of_rule[rule];
        if (grammar->rules[first].action && !has_variants)
            planner->ending_of[first] = ENDING_SHARED;
        else
            heap_push(planner->arena, &cases, -visits, first);
    }
    for (int left = has_variants ? TYPED_ENDINGS : BARE_ENDINGS; left > 0 && cases.count > 0;
         left--) {
        const RuleId first = heap_pop(&cases).value;
        for (int i = rules_in_case(grammar, first) - 1; i >= 0; i--)
            planner->ending_of[first + i] = ENDING_SHARED;
    }
}

static void reach(Planner *planner, StateId state)
{
    if (!planner->state_is_hot[state] || planner->of_state[state].is_code)
        return;
    planner->of_state[state].is_code = true;
    planner->of_state[state].visits = planner->heat.of_state[state].visits;
    VECTOR_PUSH(planner->arena, &planner->pending, state);
}

static bool leads_to_code(const Planner *planner, Move move)
{
    if (move.kind == MOVE_SHIFT)
        return planner->state_is_hot[move.operand];
    return move.kind == MOVE_REDUCE && move.operand < planner->table->grammar->rule_count &&
           planner->ending_of[move.operand] == ENDING_OWN;
}

static void follow(Planner *planner, Move move)
{
    if (move.kind == MOVE_SHIFT)
        reach(planner, move.operand);
    else if (leads_to_code(planner, move))
        planner->rule_has_entry[move.operand] = true;
}

/* No lookahead is ever the error token. */
static void plan_moves(Planner *planner, StateId state)
{
    const StateHeat *heat = &planner->heat.of_state[state];
    Move *all = planner->scratch;
    const int count = row_moves(planner->table->grammar, &planner->table->rows[state], all);
    Move *listed = NEW_ARRAY(planner->arena, Move, count);
    Heap coded = {0};
    int other_count = 0;
    for (int i = 0; i < count; i++) {
        if (all[i].token == SYMBOL_ERROR)
            continue;
        if (leads_to_code(planner, all[i]) && (planner->takes_all || is_frequent(heat, i))) {
            follow(planner, all[i]);
            heap_push(planner->arena, &coded, i < heat->move_count ? -heat->taken[i] : 0, i);
        } else {
            listed[count - ++other_count] = all[i];
        }
    }
    StatePlan *plan = &planner->of_state[state];
    plan->moves = listed;
    while (coded.count > 0)
        listed[plan->listed_count++] = all[heap_pop(&coded).value];
    plan->code_count = plan->listed_count;
    plan->lists_all = other_count <= FEW_MOVES;
    for (int i = count - other_count; plan->lists_all && i < count; i++)
        listed[plan->listed_count++] = listed[i];
    int moves_taken = 0;
    for (int i = 0; i < heat->move_count; i++)
        moves_taken += heat->taken[i];
    plan->seldom_listed = plan->lists_all && 2 * moves_taken < heat->visits;
    plan->reads_token =
        heat->reads_token || heat->visits == 0 ||
        is_token(planner->table->grammar, planner->table->rows[state].accessing_symbol);
}

static void mark_likeliest_gotos(Planner *planner)
{
    const ParseTable *table = planner->table;
    int *arrivals = NEW_ARRAY(planner->arena, int, table->grammar->symbol_count);
    for (StateId state = 1; state < table->state_count; state++)
        arrivals[table->rows[state].accessing_symbol] += planner->heat.of_state[state].visits;
    for (StateId state = 1; state < table->state_count; state++)
        planner->of_state[state].is_likeliest_goto = 2 * planner->heat.of_state[state].visits >
                                                     arrivals[table->rows[state].accessing_symbol];
}

/* Code is entered by the own ending of a rule, and leads on by shifts. */
static void plan_states(Planner *planner)
{
    const ParseTable *table = planner->table;
    const Grammar *grammar = table->grammar;
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        planner->goto_is_code[grammar->rules[rule].lhs] |= planner->ending_of[rule] == ENDING_OWN;
    for (StateId state = 1; state < table->state_count; state++)
        if (planner->goto_is_code[table->rows[state].accessing_symbol])
            reach(planner, state);

    while (planner->pending.count > 0) {
        const StateId state = VECTOR_POP(&planner->pending);
        RuleId otherwise = planner->encoding->immediate[state];
        if (otherwise == NO_RULE) {
            plan_moves(planner, state);
            otherwise = table->rows[state].default_rule;
        }
        if (otherwise != NO_RULE)
            follow(planner, (Move){NO_SYMBOL, MOVE_REDUCE, otherwise});
    }
}

CodePlan plan_code(const ParseTable *table, const Encoding *encoding, Arena *arena)
{
    const Grammar *grammar = table->grammar;
    Planner planner = {
        .table = table,
        .encoding = encoding,
        .heat = estimate_heat(table, encoding, arena),
        .cost_of_shift = COST_OF_SHIFT + cost_of_values(grammar->settings) +
                         (has_error_rules(grammar) ? COST_OF_RECOVERY : 0),
        .cost_of_locating = cost_of_long_location_macro(grammar->settings),
        .state_is_hot = NEW_ARRAY(arena, bool, table->state_count),
        .of_state = NEW_ARRAY(arena, StatePlan, table->state_count),
        .ending_of = NEW_ARRAY(arena, Ending, grammar->rule_count),
        .rule_has_entry = NEW_ARRAY(arena, bool, grammar->rule_count),
        .goto_is_code = NEW_ARRAY(arena, bool, grammar->symbol_count),
        .scratch = NEW_ARRAY(arena, Move, grammar->token_count),
        .arena = arena,
    };
    const long budget = budget_of(table);
    choose_shared_endings(&planner);
    planner.takes_all = everything_fits(&planner, budget);
    choose_hot(&planner, budget);
    plan_states(&planner);
    mark_likeliest_gotos(&planner);
    return (CodePlan){planner.of_state, planner.ending_of, planner.rule_has_entry,
                      planner.goto_is_code, budget > 0};
}
