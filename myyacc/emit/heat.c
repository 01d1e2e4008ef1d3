#include "myyacc/emit/heat.h"

#include <ctype.h>
#include <string.h>

enum {
    NAME_WEIGHT = 400,
    LITERAL_WEIGHT = 160,
    KEYWORDS_WEIGHT = 200, /* of all the other tokens of one state together, at most */
    DEFAULT_WEIGHT = 160,  /* of a default reduction, at least */
    DEEPEST = 48,
    STEPS_PER_STATE = 30,
    FEWEST_STEPS = 20000
};

typedef struct {
    const ParseTable *table;
    const Encoding *encoding;
    const int *weight_of; /* by token */
    int **odds_of; /* by StateId: the running sum of its moves' weights, then the default's */
    Heat heat;
    Move *scratch;
    uint64_t seed;
    Arena *arena;
} Walk;

static bool has_part(const char *name, const char *const *parts)
{
    for (; *parts; parts++)
        if (strstr(name, *parts))
            return true;
    return false;
}

static int weight_by_name(const Symbol *token, Arena *arena)
{
    static const char *const names[] = {"IDENT", "NAME", "WORD", "SYMBOL", "VARIABLE", NULL};
    static const char *const literals[] = {"NUM",     "STRING", "CONST", "LITERAL",
                                           "INTEGER", "INTVAL", "DIGIT", NULL};
    char *name = arena_format(arena, "%s", token->identifier ? token->identifier : "");
    for (char *c = name; *c; c++)
        *c = (char)toupper((unsigned char)*c);
    if (has_part(name, names) || ends_with(name, "_ID") || strcmp(name, "ID") == 0 ||
        strcmp(name, "TID") == 0 || strcmp(name, "VAR") == 0)
        return strlen(name) <= strlen("T_IDENTIFIER") && !starts_with(name, "IDENTITY")
                   ? NAME_WEIGHT
                   : 0;
    return has_part(name, literals) && !strstr(name, "CONSTR") ? LITERAL_WEIGHT : 0;
}

static const int *weigh_tokens(const Grammar *grammar, Arena *arena)
{
    enum { LEAST = 4, MOST_USES = 60 };
    int *weights = NEW_ARRAY(arena, int, grammar->token_count);
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        for (int i = 0; i < rule->length; i++)
            if (is_token(grammar, rule->rhs[i]) && weights[rule->rhs[i]] < MOST_USES)
                weights[rule->rhs[i]]++;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const int by_name = weight_by_name(&grammar->symbols[token], arena);
        weights[token] = by_name ? by_name : LEAST + weights[token];
    }
    weights[SYMBOL_END] = 1;
    return weights;
}

/* A token that may end a phrase is likelier than one that opens more, or phrases would never end.
 */
static int weigh_move(const Walk *walk, Move move)
{
    if (move.kind == MOVE_ERROR || move.token == SYMBOL_ERROR)
        return 0;
    const int weight = walk->weight_of[move.token];
    const bool may_end =
        move.kind == MOVE_REDUCE || walk->table->rows[move.operand].default_rule != NO_RULE;
    return may_end && weight < LITERAL_WEIGHT / 2 ? 2 * weight : weight;
}

static void weigh_state(Walk *walk, StateId state)
{
    const Row *row = &walk->table->rows[state];
    const int count = row_moves(walk->table->grammar, row, walk->scratch);
    StateHeat *heat = &walk->heat.of_state[state];
    heat->moves = COPY_ARRAY(walk->arena, Move, walk->scratch, count);
    heat->taken = NEW_ARRAY(walk->arena, int, count);
    heat->move_count = count;

    int *odds = walk->odds_of[state] = NEW_ARRAY(walk->arena, int, count + 1);
    long keywords = 0;
    for (int i = 0; i < count; i++) {
        odds[i] = weigh_move(walk, heat->moves[i]);
        keywords += odds[i] < LITERAL_WEIGHT ? odds[i] : 0;
    }
    /* Everything is scaled up, so that each of many keywords keeps some weight. */
    enum { SCALE = 16 };
    int sum = 0;
    for (int i = 0; i < count; i++) {
        const bool is_crowded = odds[i] < LITERAL_WEIGHT && keywords > KEYWORDS_WEIGHT;
        sum += is_crowded ? (int)((long)SCALE * odds[i] * KEYWORDS_WEIGHT / keywords)
                          : SCALE * odds[i];
        odds[i] = sum;
    }
    const int least = SCALE * DEFAULT_WEIGHT;
    odds[count] = sum + (row->default_rule == NO_RULE ? 0 : 2 * sum > least ? 2 * sum : least);
}

static int roll(Walk *walk, int sides)
{
    walk->seed = walk->seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((walk->seed >> 33) % (unsigned)sides);
}

static Move choose_move(Walk *walk, StateId state)
{
    if (!walk->odds_of[state])
        weigh_state(walk, state);
    const StateHeat *heat = &walk->heat.of_state[state];
    const int *odds = walk->odds_of[state];
    if (odds[heat->move_count] == 0)
        return (Move){.kind = MOVE_ERROR};
    const int rolled = roll(walk, odds[heat->move_count]);
    int low = 0, high = heat->move_count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (odds[middle] > rolled)
            high = middle;
        else
            low = middle + 1;
    }
    if (low == heat->move_count)
        return (Move){NO_SYMBOL, MOVE_REDUCE, walk->table->rows[state].default_rule};
    heat->taken[low]++;
    return heat->moves[low];
}

/* Walks until the parse ends or gets too deep, and returns how many of the steps are left. */
static int walk_once(Walk *walk, int steps)
{
    const Grammar *grammar = walk->table->grammar;
    StateId stack[DEEPEST + 1] = {0};
    bool has_token = false;
    for (int top = 0; steps > 0 && top < DEEPEST;) {
        steps--;
        const StateId state = stack[top];
        const RuleId immediate = walk->encoding->immediate[state];
        walk->heat.of_state[state].visits++;
        Move move = {NO_SYMBOL, MOVE_REDUCE, immediate};
        if (immediate == NO_RULE) {
            walk->heat.of_state[state].reads_token |= !has_token;
            move = choose_move(walk, state);
            has_token = move.kind != MOVE_SHIFT;
        }
        if (move.kind == MOVE_SHIFT) {
            stack[++top] = move.operand;
            continue;
        }
        if (move.kind == MOVE_ERROR || move.operand < grammar->start_count ||
            move.operand == error_rule(grammar))
            break;
        const Rule *rule = &grammar->rules[move.operand];
        walk->heat.of_rule[move.operand]++;
        top -= rule->length;
        stack[top + 1] = transition_target(walk->table->rows[stack[top]].gotos, rule->lhs);
        top++;
    }
    return steps;
}

Heat estimate_heat(const ParseTable *table, const Encoding *encoding, Arena *arena)
{
    enum { LONGEST_WALK = 400, MOST_STEPS = 200000 };
    const Grammar *grammar = table->grammar;
    Walk walk = {
        .table = table,
        .encoding = encoding,
        .weight_of = weigh_tokens(grammar, arena),
        .odds_of = NEW_ARRAY(arena, int *, table->state_count),
        .heat = {NEW_ARRAY(arena, StateHeat, table->state_count),
                 NEW_ARRAY(arena, int, grammar->rule_count)},
        .scratch = NEW_ARRAY(arena, Move, grammar->token_count),
        .arena = arena,
    };
    const long wanted = FEWEST_STEPS + (long)STEPS_PER_STATE * table->state_count;
    for (long steps = wanted < MOST_STEPS ? wanted : MOST_STEPS; steps > 0;)
        steps -= LONGEST_WALK - walk_once(&walk, LONGEST_WALK);
    return walk.heat;
}
