#include "myyacc/explain/shortest.h"

#include "common/heap.h"

#include <string.h>
#include <strings.h>

/* Of two examples of one length, that with NUMBER reads better than that with GETLINE. */
static Cost cost_of_token(const Grammar *grammar, SymbolId token)
{
    static const char *const plain_words[] = {"num", "id", "name", "var"};
    if (token == SYMBOL_ERROR)
        return ERROR_TOKEN_COST;
    const char *name = grammar->symbols[token].identifier;
    if (name && strrchr(name, '_'))
        name = strrchr(name, '_') + 1;
    for (int i = 0; name && i < COUNT_OF(plain_words); i++)
        if (strncasecmp(name, plain_words[i], strlen(plain_words[i])) == 0)
            return TOKEN_COST - 1;
    return TOKEN_COST;
}

static Relation find_uses(const Grammar *grammar, Items items, Arena *arena)
{
    EdgeList uses = {0};
    for (ItemId item = 0; item < items.count; item++)
        if (items.at[item].next != NO_SYMBOL)
            VECTOR_PUSH(arena, &uses, (Edge){items.at[item].next, item});
    return relation_from_edges(&uses, grammar->symbol_count, arena);
}

/* A rule joins the queue when the costs of all its symbols are known. */
typedef struct {
    Shortest *shortest;
    Cost *of_symbol;
    Cost *of_rule;
    int *unknown; /* by RuleId: how many of its symbols have no cost yet */
    Heap queue;
    Arena *arena;
} Pricing;

static void set_cost(Pricing *pricing, SymbolId symbol, Cost cost)
{
    const Shortest *shortest = pricing->shortest;
    pricing->of_symbol[symbol] = cost;
    RELATED_FOR_EACH (item, &shortest->uses, symbol) {
        RuleId rule = shortest->items.at[item].rule;
        pricing->of_rule[rule] = add_costs(pricing->of_rule[rule], cost);
        if (--pricing->unknown[rule] == 0)
            heap_push(pricing->arena, &pricing->queue, pricing->of_rule[rule], rule);
    }
}

static void price_symbols(Shortest *shortest, Arena *arena)
{
    const Grammar *grammar = shortest->grammar;
    Pricing pricing = {
        .shortest = shortest,
        .of_symbol = NEW_ARRAY(arena, Cost, grammar->symbol_count),
        .of_rule = NEW_ARRAY(arena, Cost, grammar->rule_count),
        .unknown = NEW_ARRAY(arena, int, grammar->rule_count),
        .arena = arena,
    };
    RuleId *best = NEW_ARRAY(arena, RuleId, grammar->symbol_count);
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        best[symbol] = NO_RULE;
    for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
        pricing.unknown[rule] = grammar->rules[rule].length;
        if (pricing.unknown[rule] == 0)
            heap_push(arena, &pricing.queue, 0, rule);
    }
    for (SymbolId token = 0; token < grammar->token_count; token++)
        set_cost(&pricing, token, cost_of_token(grammar, token));
    while (pricing.queue.count > 0) {
        HeapEntry entry = heap_pop(&pricing.queue);
        SymbolId lhs = grammar->rules[entry.value].lhs;
        if (best[lhs] == NO_RULE) {
            best[lhs] = entry.value;
            set_cost(&pricing, lhs, (Cost)entry.key);
        }
    }
    shortest->of_symbol = pricing.of_symbol;
    shortest->rule = best;
}

Shortest find_shortest(const Grammar *grammar, Items items, Arena *arena)
{
    Shortest shortest = {
        .grammar = grammar, .items = items, .uses = find_uses(grammar, items, arena)};
    price_symbols(&shortest, arena);
    Cost *of_rest = NEW_ARRAY(arena, Cost, items.count);
    for (ItemId item = items.count - 1; item >= 0; item--)
        if (items.at[item].next != NO_SYMBOL)
            of_rest[item] = add_costs(shortest.of_symbol[items.at[item].next], of_rest[item + 1]);
    shortest.of_rest = of_rest;
    return shortest;
}

static Cost length_of_cost(Cost cost)
{
    return (cost + TOKEN_COST - 1) / TOKEN_COST;
}

Cost length_of_symbol(const Shortest *shortest, SymbolId symbol)
{
    return symbol == SYMBOL_END ? 0 : length_of_cost(shortest->of_symbol[symbol]);
}

Cost length_of_rest(const Shortest *shortest, ItemId item)
{
    const Item *at = &shortest->items.at[item];
    bool has_end = at->rule < shortest->grammar->start_count && at->next != NO_SYMBOL;
    return length_of_cost(shortest->of_rest[item]) - has_end;
}

Cost cost_before(const Shortest *shortest, ItemId item)
{
    Cost whole = shortest->of_rest[item - shortest->items.at[item].dot];
    return whole == MAX_COST ? MAX_COST : whole - shortest->of_rest[item];
}

static void push_reversed(IntVector *stack, const SymbolId *symbols, int count, Arena *arena)
{
    while (count > 0)
        VECTOR_PUSH(arena, stack, symbols[--count]);
}

IntVector spell_symbols(const Shortest *shortest, IntVector symbols, int limit, Arena *arena)
{
    const Grammar *grammar = shortest->grammar;
    IntVector stack = {0}, tokens = {0};
    push_reversed(&stack, symbols.items, symbols.count, arena);
    while (stack.count > 0 && tokens.count < limit) {
        const SymbolId symbol = VECTOR_POP(&stack);
        if (is_token(grammar, symbol)) {
            if (symbol != SYMBOL_END || stack.count > 0)
                VECTOR_PUSH(arena, &tokens, symbol);
        } else if (!grammar->symbols[symbol].nullable) {
            const Rule *rule = &grammar->rules[shortest->rule[symbol]];
            push_reversed(&stack, rule->rhs, rule->length, arena);
        }
    }
    return tokens;
}

static bool only_nullable_before(const Shortest *shortest, ItemId item)
{
    const Item *items = shortest->items.at;
    for (; items[item].dot > 0; item--)
        if (shortest->of_symbol[items[item - 1].next] > 0)
            return false;
    return true;
}

static void offer_corners(const Shortest *shortest, SymbolId symbol, Cost cost, Heap *queue,
                          Arena *arena)
{
    RELATED_FOR_EACH (item, &shortest->uses, symbol) {
        if (only_nullable_before(shortest, item))
            heap_push(arena, queue, add_costs(cost + 1, shortest->of_rest[item + 1]), item);
    }
}

LeftCorners find_left_corners(const Shortest *shortest, SymbolId token, Arena *arena)
{
    const Grammar *grammar = shortest->grammar;
    Cost *of_symbol = NEW_ARRAY(arena, Cost, grammar->symbol_count);
    ItemId *first_step = NEW_ARRAY(arena, ItemId, grammar->symbol_count);
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        of_symbol[symbol] = NO_COST;
    Heap queue = {0};
    of_symbol[token] = shortest->of_symbol[token];
    offer_corners(shortest, token, of_symbol[token], &queue, arena);
    while (queue.count > 0) {
        HeapEntry entry = heap_pop(&queue);
        SymbolId lhs = grammar->rules[shortest->items.at[entry.value].rule].lhs;
        if (of_symbol[lhs] == NO_COST) {
            of_symbol[lhs] = (Cost)entry.key;
            first_step[lhs] = entry.value;
            offer_corners(shortest, lhs, (Cost)entry.key, &queue, arena);
        }
    }
    return (LeftCorners){token, of_symbol, first_step};
}

ItemId best_corner(const Shortest *shortest, const LeftCorners *corners, ItemId item, Cost *cost)
{
    ItemId best = NO_ITEM;
    for (; shortest->items.at[item].next != NO_SYMBOL; item++) {
        SymbolId symbol = shortest->items.at[item].next;
        if (corners->of_symbol[symbol] != NO_COST) {
            Cost total = add_costs(corners->of_symbol[symbol], shortest->of_rest[item + 1]);
            if (best == NO_ITEM || total < *cost) {
                best = item;
                *cost = total;
            }
        }
        if (shortest->of_symbol[symbol] > 0)
            break;
    }
    return best;
}
