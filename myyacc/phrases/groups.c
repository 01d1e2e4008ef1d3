#include "myyacc/phrases/groups.h"

#include "common/heap.h"
#include "myyacc/phrases/operators.h"
#include "myyacc/phrases/words.h"

#include <string.h>

enum { NO_GROUP = -1, SMALLEST_UNNAMED_GROUP = 3 };

typedef struct {
    const Grammar *grammar;
    const Kinship *kinship;
    const char **words;    /* by SymbolId: see nonterminal_words */
    SymbolId *named_after; /* by SymbolId: itself, or the relative whose name it goes by */
    Arena *arena;
} Namer;

/* As in `args: arg | args ',' arg`. */
static bool is_list(const Namer *namer, SymbolId id)
{
    const Grammar *grammar = namer->grammar;
    const Symbol *symbol = &grammar->symbols[id];
    SymbolId element = NO_SYMBOL;
    for (int i = 0; i < symbol->rule_count; i++) {
        const Rule *rule = &grammar->rules[symbol->rules[i]];
        for (const SymbolId *part = rule->rhs; part < rule->rhs + rule->length; part++) {
            if (*part == id || *part == SYMBOL_ERROR || grammar->symbols[*part].is_midrule ||
                (is_token(grammar, *part) && is_separator(namer->kinship->spellings[*part])))
                continue;
            if (element != NO_SYMBOL && *part != element)
                return false;
            element = *part;
        }
    }
    return symbol->rule_count > 1 && element != NO_SYMBOL && !is_token(grammar, element);
}

/* Whether a message should rather name what the symbol starts with. */
static bool is_transparent(const Namer *namer, SymbolId id)
{
    const Grammar *grammar = namer->grammar;
    const Symbol *symbol = &grammar->symbols[id];
    if (symbol->phrase || (namer->words[id] && strcmp(namer->words[id], "expression") == 0))
        return false;
    return !namer->words[id] || symbol->nullable || names_container(namer->words[id]) ||
           is_list(namer, id) ||
           (id == start_symbol(grammar, 0) && symbol->rule_count == 1 &&
            !is_token(grammar, grammar->rules[symbol->rules[0]].rhs[0]));
}

/* A term or a "unary expression" goes by the name of the expression that it is a kind of, if they
 * start alike and either can hold the other. */
static bool lends_name(const Namer *namer, SymbolId lender, SymbolId symbol)
{
    const Kinship *kinship = namer->kinship;
    if (!bitset_has(kinship->units[lender], symbol) || !namer->words[lender] ||
        kinship->recursion[lender] != kinship->recursion[symbol] ||
        !bitset_equals(kinship->first[lender], kinship->first[symbol]))
        return false;
    const char *general = namer->words[lender], *special = namer->words[symbol];
    return namer->grammar->symbols[lender].phrase || strcmp(general, "expression") == 0 ||
           (ends_with(special, general) && strlen(special) > strlen(general));
}

/* The nearest that will. */
static SymbolId find_lender(const Namer *namer, SymbolId symbol)
{
    const Grammar *grammar = namer->grammar;
    const Bitset *units = namer->kinship->units;
    SymbolId best = NO_SYMBOL;
    if (grammar->symbols[symbol].phrase || !namer->words[symbol])
        return symbol;
    for (SymbolId lender = grammar->token_count; lender < grammar->symbol_count; lender++)
        if (lends_name(namer, lender, symbol) &&
            (best == NO_SYMBOL || bitset_has(units[best], lender)))
            best = lender;
    return best == NO_SYMBOL ? symbol : best;
}

static bool has_given_name(const Namer *namer, SymbolId symbol)
{
    return namer->grammar->symbols[namer->named_after[symbol]].phrase != NULL;
}

/* By SymbolId: the nonterminals to offer where the symbol is wanted. */
static const Bitset *find_offered_for(const Namer *namer)
{
    const Grammar *grammar = namer->grammar;
    Bitset *offered_for =
        bitset_create_array(namer->arena, grammar->symbol_count, grammar->symbol_count);
    EdgeList edges = {0};
    Bitset named = bitset_create(namer->arena, grammar->symbol_count);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].phrase)
            bitset_add(named, id);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        bitset_copy(offered_for[id], namer->kinship->corners[id]);
        bitset_intersect(offered_for[id], named);
        if (!is_transparent(namer, id)) {
            if (has_given_name(namer, id) ||
                bitset_count(namer->kinship->first[id]) >= SMALLEST_UNNAMED_GROUP)
                bitset_add(offered_for[id], id);
            continue;
        }
        for (int i = 0; i < symbol->rule_count; i++) {
            const Rule *rule = &grammar->rules[symbol->rules[i]];
            for (int k = corner_count(grammar, rule) - 1; k >= 0; k--)
                VECTOR_PUSH(namer->arena, &edges, (Edge){id, rule->rhs[k]});
        }
    }
    close_over_edges(offered_for, grammar->symbol_count, &edges);
    return offered_for;
}

/* Adds a group for each of the symbols, unless it would be the same as another's, and returns
 * their numbers by SymbolId. A symbol comes before those that it starts with. */
static const int *add_groups(Groups *groups, const Namer *namer, Bitset symbols)
{
    const Grammar *grammar = namer->grammar;
    Arena *arena = namer->arena;
    Heap order = {0};
    BITSET_FOR_EACH (symbol, symbols)
        heap_push(arena, &order,
                  (has_given_name(namer, symbol) ? 0 : grammar->symbol_count) -
                      bitset_count(namer->kinship->corners[symbol]),
                  symbol);
    int *group_of = NEW_ARRAY(arena, int, grammar->symbol_count);
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        group_of[symbol] = NO_GROUP;
    while (order.count > 0) {
        const SymbolId symbol = heap_pop(&order).value, lender = namer->named_after[symbol];
        if (group_of[lender] == NO_GROUP) {
            const bool is_named = has_given_name(namer, symbol);
            const char *phrase = is_named ? given_phrase(&grammar->symbols[lender], arena)
                                          : with_article(namer->words[lender], arena);
            group_of[lender] = groups->all.count;
            VECTOR_PUSH(arena, &groups->all, (Group){phrase, namer->kinship->first[symbol]});
            groups->first_unnamed += is_named;
        }
        group_of[symbol] = group_of[lender];
    }
    return group_of;
}

static void add_operator_groups(Groups *groups, const Namer *namer)
{
    static const struct {
        const char *phrase, *spellings;
    } kinds[] = {
        {"an arithmetic operator", "+ - * / % ^ ** // "},
        {"a comparison operator", "< > <= >= = == != <> === !== "},
    };
    const Bitset operators = find_operators(namer->grammar, namer->kinship, namer->arena);
    groups->first_of_operators = groups->all.count;
    VECTOR_PUSH(namer->arena, &groups->all, (Group){"an operator", operators});
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        Bitset some = bitset_create(namer->arena, namer->grammar->token_count);
        BITSET_FOR_EACH (token, operators)
            if (is_among(namer->kinship->spellings[token], kinds[i].spellings))
                bitset_add(some, token);
        if (bitset_count(some) >= SMALLEST_UNNAMED_GROUP && !bitset_equals(some, operators))
            VECTOR_PUSH(namer->arena, &groups->all, (Group){kinds[i].phrase, some});
    }
}

static Namer create_namer(const Grammar *grammar, const Kinship *kinship, Arena *arena)
{
    const Namer namer = {grammar, kinship, NEW_ARRAY(arena, const char *, grammar->symbol_count),
                         NEW_ARRAY(arena, SymbolId, grammar->symbol_count), arena};
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        namer.words[id] = nonterminal_words(&grammar->symbols[id], arena);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        namer.named_after[id] = find_lender(&namer, id);
    return namer;
}

static void add_offered_symbols(Bitset offered, const ParseTable *table, StateId id,
                                const Bitset *offered_for)
{
    const State *state = &table->automaton->states[table->rows[id].origin];
    for (int i = 0; i < state->kernel_count; i++) {
        const SymbolId next = table->automaton->items.at[state->kernel[i]].next;
        if (next != NO_SYMBOL)
            bitset_union(offered, offered_for[next]);
    }
}

Groups find_groups(const ParseTable *table, const Kinship *kinship, Arena *arena)
{
    const Namer namer = create_namer(table->grammar, kinship, arena);
    const Bitset *offered_for = find_offered_for(&namer);
    Bitset symbols = bitset_create(arena, table->grammar->symbol_count);
    for (StateId state = 0; state < table->state_count; state++)
        add_offered_symbols(symbols, table, state, offered_for);

    IntVector *offers = NEW_ARRAY(arena, IntVector, table->state_count);
    Groups groups = {.offers = offers};
    const int *group_of = add_groups(&groups, &namer, symbols);
    Bitset offered = bitset_create(arena, groups.all.count + 1);
    for (StateId state = 0; state < table->state_count; state++) {
        bitset_clear(symbols);
        bitset_clear(offered);
        add_offered_symbols(symbols, table, state, offered_for);
        BITSET_FOR_EACH (symbol, symbols)
            bitset_add(offered, group_of[symbol]);
        BITSET_FOR_EACH (group, offered)
            VECTOR_PUSH(arena, &offers[state], group);
    }
    add_operator_groups(&groups, &namer);
    return groups;
}
