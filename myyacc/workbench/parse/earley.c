/* There is a set of entries for each position in the input. An entry is a rule with a dot, and the
 * position at which the rule began; it is also a node of the forest, for the symbols before the
 * dot. It gets a packed node each time that it is reached, so the forest misses no parse. */
#include "myyacc/workbench/parse/earley.h"

typedef struct {
    RuleId rule;
    int dot;
    int origin;
    ForestNodeId node;
} Entry;

typedef VECTOR(Entry) Entries;

/* The set in hand, in an arena that lasts no longer. */
typedef struct {
    int position;
    Entries entries;
    Interner keys;              /* of its entries, and of the symbols that end here */
    VECTOR(ForestNodeId) nodes; /* by key */
    Arena *arena;
} EarleySet;

typedef struct {
    const Grammar *grammar;
    Forest *forest;
    EarleySet set;
    Interner demands;        /* a position, and a symbol that some entry there has after its dot */
    VECTOR(Entries) waiting; /* by demand: those entries */
    Arena *arena;
} Parser;

static EarleySet empty_set(int position)
{
    Arena *arena = arena_create();
    return (EarleySet){.position = position, .keys = interner_create(arena), .arena = arena};
}

/* Adds the entry unless the set has it, and returns its node. */
static ForestNodeId entry_node(Parser *parser, RuleId rule, int dot, int origin)
{
    EarleySet *set = &parser->set;
    const int key[] = {rule, dot, origin};
    int id = interner_add(&set->keys, key, sizeof key);
    if (id == set->nodes.count) {
        ForestNodeId node = forest_add_node(parser->forest, NO_SYMBOL, rule);
        VECTOR_PUSH(set->arena, &set->nodes, node);
        VECTOR_PUSH(set->arena, &set->entries, (Entry){rule, dot, origin, node});
    }
    return set->nodes.items[id];
}

/* The node of a symbol that reaches from `origin` to here, or NO_NODE. */
static ForestNodeId find_symbol_node(const Parser *parser, SymbolId symbol, int origin)
{
    const int key[] = {symbol, origin};
    if (parser->set.nodes.count == 0)
        return NO_NODE;
    int id = interner_find(&parser->set.keys, key, sizeof key);
    return id == NOT_INTERNED ? NO_NODE : parser->set.nodes.items[id];
}

static void move_dot(Parser *parser, Entry entry, ForestNodeId over)
{
    ForestNodeId node = entry_node(parser, entry.rule, entry.dot + 1, entry.origin);
    forest_add_packed_node(parser->forest, node, entry.node, over);
}

/* Notes that a symbol reaches from `origin` to here, and moves on the entries that wait for it. */
static ForestNodeId recognize(Parser *parser, SymbolId symbol, int origin)
{
    ForestNodeId node = find_symbol_node(parser, symbol, origin);
    if (node != NO_NODE)
        return node;
    const int key[] = {symbol, origin};
    node = forest_add_node(parser->forest, symbol, NO_RULE);
    interner_add(&parser->set.keys, key, sizeof key);
    VECTOR_PUSH(parser->set.arena, &parser->set.nodes, node);

    int demand = interner_find(&parser->demands, key, sizeof key);
    if (demand != NOT_INTERNED)
        VECTOR_FOR_EACH (const Entry, entry, &parser->waiting.items[demand])
            move_dot(parser, *entry, node);
    return node;
}

/* The first entry to wait for a nonterminal predicts its rules. A later one may find that it has
 * been recognized as empty already. */
static void wait_for(Parser *parser, Entry entry, SymbolId symbol)
{
    int here = parser->set.position;
    const int key[] = {symbol, here};
    int demand = interner_add(&parser->demands, key, sizeof key);
    if (demand == parser->waiting.count) {
        VECTOR_PUSH(parser->arena, &parser->waiting, (Entries){0});
        const Symbol *wanted = &parser->grammar->symbols[symbol];
        for (int i = 0; i < wanted->rule_count; i++)
            entry_node(parser, wanted->rules[i], 0, here);
    }
    VECTOR_PUSH(parser->arena, &parser->waiting.items[demand], entry);
    ForestNodeId empty = find_symbol_node(parser, symbol, here);
    if (empty != NO_NODE)
        move_dot(parser, entry, empty);
}

static bool is_too_large(const Parser *parser)
{
    const Forest *forest = parser->forest;
    return forest->nodes.count + forest->packed_nodes.count > max_forest_size(parser->grammar);
}

/* Leaves in `expected` the tokens that some entry waits for. One that is not the next token need
 * not be remembered, and most are not. */
static void close_set(Parser *parser, SymbolId next_token, Bitset expected)
{
    bitset_clear(expected);
    for (int i = 0; i < parser->set.entries.count && !is_too_large(parser); i++) {
        Entry entry = parser->set.entries.items[i];
        const Rule *rule = &parser->grammar->rules[entry.rule];
        if (entry.dot == rule->length) {
            ForestNodeId node = recognize(parser, rule->lhs, entry.origin);
            forest_add_packed_node(parser->forest, node, entry.node, NO_NODE);
            continue;
        }
        SymbolId symbol = rule->rhs[entry.dot];
        if (is_token(parser->grammar, symbol))
            bitset_add(expected, symbol);
        if (!is_token(parser->grammar, symbol) || may_count_as(parser->grammar, next_token, symbol))
            wait_for(parser, entry, symbol);
    }
}

static SymbolId read_as(const Grammar *grammar, SymbolId token, Bitset expected)
{
    while (!bitset_has(expected, token) && grammar->symbols[token].fallback != NO_FALLBACK)
        token = grammar->symbols[token].fallback;
    return token;
}

static void keep_items(EarleyItems *items, const EarleySet *set, Arena *arena)
{
    VECTOR_FOR_EACH (const Entry, entry, &set->entries)
        VECTOR_PUSH(arena, items,
                    (EarleyItem){set->position, entry->rule, entry->dot, entry->origin});
}

EarleyResult earley_parse(const Grammar *grammar, const Sentence *sentence, Arena *arena)
{
    return earley_parse_with_items(grammar, sentence, NULL, arena);
}

EarleyResult earley_parse_with_items(const Grammar *grammar, const Sentence *sentence,
                                     EarleyItems *items, Arena *arena)
{
    EarleyResult result = {.forest = {.root = NO_NODE, .arena = arena},
                           .expected = bitset_create(arena, grammar->token_count)};
    Arena *scratch = arena_create();
    Parser parser = {.grammar = grammar,
                     .forest = &result.forest,
                     .set = empty_set(0),
                     .demands = interner_create(scratch),
                     .arena = scratch};
    entry_node(&parser, sentence->start_rule, 0, 0);
    for (int position = 0;; position++) {
        SymbolId token = token_at(sentence, position);
        if (token == SYMBOL_END) /* it takes no room, since it comes as often as it is asked for */
            recognize(&parser, SYMBOL_END, position);
        close_set(&parser, token, result.expected);
        if (items)
            keep_items(items, &parser.set, arena);
        result.error_position = position;
        result.is_too_large = is_too_large(&parser);
        token = read_as(grammar, token, result.expected);
        if (token == SYMBOL_END || result.is_too_large || !bitset_has(result.expected, token))
            break;
        arena_destroy(parser.set.arena);
        parser.set = empty_set(position + 1);
        recognize(&parser, token, position);
    }
    result.forest.root = find_symbol_node(&parser, accept_symbol(grammar), 0);
    arena_destroy(parser.set.arena);
    arena_destroy(scratch);
    return result;
}
