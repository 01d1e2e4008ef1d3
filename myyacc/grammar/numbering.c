#include "myyacc/grammar/numbering.h"

#include <stdlib.h>
#include <string.h>

enum { ERROR_TOKEN_CODE = 256 };

typedef enum { TOKENS, USEFUL_NONTERMINALS, USELESS_NONTERMINALS } Group;

typedef struct {
    const char *path;
    int line, column;
} Place;

typedef struct {
    Group group;
    Place place;
    SymbolEntry *symbol;
} Ranked;

/* No place at all comes first. */
static Place place_of(Span span)
{
    if (!span_has_text(span))
        return (Place){"", -1};
    return (Place){span.source->path, span_line(span),
                   span.begin - source_line_around(span.source, span.begin).begin};
}

static int compare_places(Place a, Place b)
{
    const int order = strcmp(a.path, b.path);
    return order != 0 ? order : a.line != b.line ? a.line - b.line : a.column - b.column;
}

static int compare_ranked(const void *left, const void *right)
{
    const Ranked *a = left, *b = right;
    if (a->group != b->group)
        return a->group < b->group ? -1 : 1;
    const int order = compare_places(a->place, b->place);
    return order != 0 ? order : a->symbol->id - b->symbol->id;
}

static Ranked rank(SymbolEntry *symbol, const Usefulness *useful)
{
    Ranked ranked = {TOKENS, place_of(symbol->final.span), symbol};
    if (symbol->role != ROLE_TOKEN)
        ranked.group =
            useful->symbol_is_useful[symbol->id] ? USEFUL_NONTERMINALS : USELESS_NONTERMINALS;
    const Place alias = place_of(symbol->alias_span);
    if (symbol->id <= ACCEPT_ENTRY)
        ranked.place = place_of(NO_SPAN);
    else if (symbol->alias_span.source && compare_places(alias, ranked.place) < 0)
        ranked.place = alias;
    return ranked;
}

/* The symbols of the finished grammar, in order. Sets the grammar's counts of them. */
static SymbolEntryList order_symbols(const PlainGrammar *plain, const Usefulness *useful,
                                     Grammar *grammar)
{
    Ranked *ranked = NEW_ARRAY(plain->table->arena, Ranked, plain->table->entries.count);
    VECTOR_FOR_EACH (SymbolEntry *const, symbol, &plain->table->entries)
        if (!(*symbol)->is_dropped)
            ranked[grammar->all_symbol_count++] = rank(*symbol, useful);
    qsort(ranked, (size_t)grammar->all_symbol_count, sizeof *ranked, compare_ranked);

    SymbolEntryList order = {0};
    for (int i = 0; i < grammar->all_symbol_count; i++) {
        VECTOR_PUSH(plain->table->arena, &order, ranked[i].symbol);
        grammar->token_count += ranked[i].group == TOKENS;
        grammar->symbol_count += ranked[i].group != USELESS_NONTERMINALS;
    }
    return order;
}

/* Returns the highest code. */
static int assign_codes(SymbolEntry *const *tokens, int count)
{
    int highest = ERROR_TOKEN_CODE;
    bool usual_is_free = true;
    for (SymbolId id = 0; id < count; id++) {
        int code = tokens[id]->final.code;
        usual_is_free &= code != ERROR_TOKEN_CODE;
        highest = code > highest ? code : highest;
    }
    for (SymbolId id = 0; id < count; id++)
        if (!tokens[id]->has_code)
            tokens[id]->final.code =
                id == SYMBOL_ERROR && usual_is_free ? ERROR_TOKEN_CODE : ++highest;
    return highest;
}

static int assign_raw_codes(SymbolEntry *const *tokens, int count)
{
    for (SymbolId id = 0; id < count; id++)
        tokens[id]->final.code = id;
    return count - 1;
}

static Rule renumbered_rule(Rule rule, const SymbolId *new_symbol_id, const RuleId *new_rule_id,
                            Arena *arena)
{
    SymbolId *rhs = NEW_ARRAY(arena, SymbolId, rule.length);
    for (int i = 0; i < rule.length; i++)
        rhs[i] = new_symbol_id[rule.rhs[i]];
    rule.rhs = rhs;
    rule.lhs = new_symbol_id[rule.lhs];
    if (rule.precedence_symbol != NO_SYMBOL)
        rule.precedence_symbol = new_symbol_id[rule.precedence_symbol];
    if (rule.host != NO_RULE)
        rule.host = new_rule_id[rule.host];
    return rule;
}

static void number_rules(const PlainGrammar *plain, const Usefulness *useful,
                         const SymbolId *new_symbol_id, Grammar *grammar)
{
    int count = grammar->all_rule_count = plain->rules.count;
    RuleId *new_id = NEW_ARRAY(plain->table->arena, RuleId, count);
    for (RuleId id = 0; id < count; id++)
        if (useful->rule_is_useful[id])
            new_id[id] = grammar->rule_count++;
    for (RuleId id = 0, next = grammar->rule_count; id < count; id++)
        if (!useful->rule_is_useful[id])
            new_id[id] = next++;

    Rule *rules = NEW_ARRAY(plain->table->arena, Rule, count);
    for (RuleId id = 0; id < count; id++)
        rules[new_id[id]] =
            renumbered_rule(plain->rules.items[id], new_symbol_id, new_id, plain->table->arena);
    grammar->rules = rules;
}

static void list_rules_of_symbols(Symbol *symbols, const Grammar *grammar, Arena *arena)
{
    for (RuleId id = 0; id < grammar->rule_count; id++)
        symbols[grammar->rules[id].lhs].rule_count++;
    RuleId **next = NEW_ARRAY(arena, RuleId *, grammar->symbol_count);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        symbols[id].rules = next[id] = NEW_ARRAY(arena, RuleId, symbols[id].rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        *next[grammar->rules[id].lhs]++ = id;
}

/* A keyword is of use if it can count as a token that is. */
static void number_fallbacks(Symbol *symbols, const SymbolId *new_id, Grammar *grammar,
                             Arena *arena)
{
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        symbols[token].fallback = new_id[symbols[token].fallback];
        if (symbols[token].fallback != NO_FALLBACK)
            VECTOR_PUSH(arena, &grammar->keywords, token);
    }
    VECTOR_FOR_EACH (const SymbolId, keyword, &grammar->keywords)
        for (SymbolId name = *keyword; name != NO_FALLBACK; name = symbols[name].fallback)
            symbols[*keyword].is_unused &= symbols[name].is_unused;
}

Grammar *number_grammar(const PlainGrammar *plain, const Usefulness *useful)
{
    Grammar *grammar = NEW(plain->table->arena, Grammar);
    *grammar = (Grammar){.settings = plain->table->settings,
                         .start_count = plain->table->starts.count,
                         .list_types = plain->list_types.items,
                         .list_type_count = plain->list_types.count,
                         .inline_tags = plain->inline_tags,
                         .uses_shorthand = plain->uses_shorthand};
    SymbolEntryList order = order_symbols(plain, useful, grammar);
    grammar->max_token_code = plain->table->settings->raw_tokens
                                  ? assign_raw_codes(order.items, grammar->token_count)
                                  : assign_codes(order.items, grammar->token_count);

    Symbol *symbols = NEW_ARRAY(plain->table->arena, Symbol, order.count);
    SymbolId *new_id = NEW_ARRAY(plain->table->arena, SymbolId, plain->table->entries.count);
    for (SymbolId id = 0; id < order.count; id++) {
        SymbolId old_id = order.items[id]->id;
        new_id[old_id] = id;
        symbols[id] = order.items[id]->final;
        symbols[id].nullable = useful->nullable[old_id];
        symbols[id].productive = useful->productive[old_id];
        symbols[id].is_unused = is_token(grammar, id) && !useful->symbol_is_useful[old_id];
    }
    grammar->symbols = symbols;
    number_fallbacks(symbols, new_id, grammar, plain->table->arena);
    number_rules(plain, useful, new_id, grammar);
    list_rules_of_symbols(symbols, grammar, plain->table->arena);
    return grammar;
}
