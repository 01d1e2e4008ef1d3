#include "myyacc/emit/heat.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum {
    NAME_WEIGHT = 400,
    LITERAL_WEIGHT = 160,
    KEYWORDS_WEIGHT = 200, /* of all the other tokens of one state together, at most */
    DEFAULT_WEIGHT = 160,  /* of a default reduction, at least */
    SCALE = 16,            /* of all weights, so that each of many keywords keeps some */
    MOST_ITEMS_READ = 16,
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

static bool is_among(const char *word, const char *const *words)
{
    for (; *words; words++)
        if (strcasecmp(word, *words) == 0)
            return true;
    return false;
}

/* By the last word of its name, as in T_IDENT, tIDENT or FLOAT_LITERAL. 0 if that says nothing. */
static int weight_by_name(const char *name)
{
    static const char *const names[] = {"id",       "ident", "identifier", "name", "symbol",
                                        "variable", "var",   "word",       NULL};
    static const char *const literals[] = {"number", "num",    "integer", "intval",   "intnum",
                                           "iconst", "sconst", "const",   "constant", "literal",
                                           "string", "str",    "digit",   NULL};
    const char *underscore = strrchr(name, '_');
    const char *word = underscore ? underscore + 1 : name;
    while (islower((unsigned char)word[0]) && strpbrk(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
        word++;
    const bool has_initial = strchr("TLYtly", word[0]) && word[0];
    if (is_among(word, names) || (has_initial && is_among(word + 1, names)))
        return NAME_WEIGHT;
    return is_among(word, literals) || (has_initial && is_among(word + 1, literals))
               ? LITERAL_WEIGHT
               : 0;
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
        const char *name = grammar->symbols[token].identifier;
        const int by_name = name ? weight_by_name(name) : 0;
        weights[token] = by_name ? by_name : LEAST + weights[token];
    }
    weights[SYMBOL_END] = 1;
    return weights;
}

/* The most nonterminals that a rule still expects in this state. */
static int phrases_to_come(const ParseTable *table, StateId id)
{
    const Automaton *automaton = table->automaton;
    const State *state = &automaton->states[table->rows[id].origin];
    int most = 0;
    for (int i = 0; i < state->kernel_count && i < MOST_ITEMS_READ; i++) {
        const Item *item = &automaton->items.at[state->kernel[i]];
        int count = 0;
        for (int ahead = 0; item[ahead].next != NO_SYMBOL && ahead < MOST_ITEMS_READ; ahead++)
            count += !is_token(table->grammar, item[ahead].next);
        most = count > most ? count : most;
    }
    return most;
}

/* A token that opens a rule of many parts, as SELECT does, is the main way on. Otherwise one that
 * may end a phrase is likelier than one that opens more, or phrases would never end. */
static int weigh_move(const Walk *walk, Move move)
{
    enum { MANY_PARTS = 4 };
    if (move.kind == MOVE_ERROR || move.token == SYMBOL_ERROR)
        return 0;
    const int weight = walk->weight_of[move.token];
    if (weight >= LITERAL_WEIGHT)
        return weight;
    if (move.kind == MOVE_REDUCE)
        return 2 * weight;
    const int parts = phrases_to_come(walk->table, move.operand);
    if (parts >= 2 * MANY_PARTS)
        return NAME_WEIGHT;
    const int factor = parts >= MANY_PARTS                                       ? parts
                       : walk->table->rows[move.operand].default_rule != NO_RULE ? 2
                                                                                 : 1;
    return factor * weight < LITERAL_WEIGHT ? factor * weight : LITERAL_WEIGHT - 1;
}

/* What is optional is there half of the time. Any other phrase that may end usually does. */
static int weigh_default(const Walk *walk, const Row *row, int other_moves)
{
    if (row->default_rule == NO_RULE)
        return 0;
    if (walk->table->grammar->rules[row->default_rule].length == 0 && other_moves > 0)
        return other_moves;
    return 2 * other_moves > SCALE * DEFAULT_WEIGHT ? 2 * other_moves : SCALE * DEFAULT_WEIGHT;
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
        const Move move = heat->moves[i];
        const bool falls_back = row_reads_as(row, move.token) != move.token;
        odds[i] = falls_back ? 0 : weigh_move(walk, move);
        keywords += odds[i] < LITERAL_WEIGHT ? odds[i] : 0;
    }
    int sum = 0;
    for (int i = 0; i < count; i++) {
        const bool is_crowded = odds[i] < LITERAL_WEIGHT && keywords > KEYWORDS_WEIGHT;
        sum += is_crowded ? (int)((long)SCALE * odds[i] * KEYWORDS_WEIGHT / keywords)
                          : SCALE * odds[i];
        odds[i] = sum;
    }
    odds[count] = sum + weigh_default(walk, row, sum);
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
