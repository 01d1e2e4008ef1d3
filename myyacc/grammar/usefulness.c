#include "myyacc/grammar/usefulness.h"

/* For each symbol, a list of rules: those from `first[symbol]` up to `first[symbol + 1]`. */
typedef struct {
    int *first;
    RuleId *rules;
} RuleIndex;

typedef enum { BY_LHS, BY_RHS } Side;

static int side_length(const Rule *rule, Side side)
{
    return side == BY_LHS ? 1 : rule->length;
}

static SymbolId side_symbol(const Rule *rule, Side side, int index)
{
    return side == BY_LHS ? rule->lhs : rule->rhs[index];
}

static RuleIndex index_rules(const PlainGrammar *plain, Side side)
{
    int *ends = NEW_ARRAY(plain->table->arena, int, plain->table->entries.count + 1);
    VECTOR_FOR_EACH (const Rule, rule, &plain->rules)
        for (int i = 0; i < side_length(rule, side); i++)
            ends[side_symbol(rule, side, i)]++;
    for (SymbolId symbol = 1; symbol <= plain->table->entries.count; symbol++)
        ends[symbol] += ends[symbol - 1];

    /* Filling each list from its end leaves `ends` at the beginnings. */
    RuleIndex index = {ends,
                       NEW_ARRAY(plain->table->arena, RuleId, ends[plain->table->entries.count])};
    for (RuleId id = plain->rules.count - 1; id >= 0; id--)
        for (int i = 0; i < side_length(&plain->rules.items[id], side); i++)
            index.rules[--ends[side_symbol(&plain->rules.items[id], side, i)]] = id;
    return index;
}

/* A set of symbols that grows, with the members that are still to be followed up. */
typedef struct {
    bool *has;
    SymbolId *pending;
    int pending_count;
} Search;

static Search start_search(const PlainGrammar *plain)
{
    return (Search){NEW_ARRAY(plain->table->arena, bool, plain->table->entries.count),
                    NEW_ARRAY(plain->table->arena, SymbolId, plain->table->entries.count)};
}

static void discover(Search *search, SymbolId symbol)
{
    if (!search->has[symbol]) {
        search->has[symbol] = true;
        search->pending[search->pending_count++] = symbol;
    }
}

/* The symbols that derive a string of tokens or, if tokens do not count, the empty string. */
static bool *deriving_symbols(const PlainGrammar *plain, RuleIndex uses, bool tokens_count)
{
    Search search = start_search(plain);
    int *found_in_rhs = NEW_ARRAY(plain->table->arena, int, plain->rules.count);
    for (SymbolId symbol = 0; symbol < plain->table->entries.count; symbol++)
        if (tokens_count && symbol_entry(plain->table, symbol)->role == ROLE_TOKEN)
            discover(&search, symbol);
    VECTOR_FOR_EACH (const Rule, rule, &plain->rules)
        if (rule->length == 0)
            discover(&search, rule->lhs);

    while (search.pending_count > 0) {
        SymbolId symbol = search.pending[--search.pending_count];
        for (int i = uses.first[symbol]; i < uses.first[symbol + 1]; i++) {
            const Rule *rule = &plain->rules.items[uses.rules[i]];
            if (++found_in_rhs[uses.rules[i]] == rule->length)
                discover(&search, rule->lhs);
        }
    }
    return search.has;
}

static bool is_productive(const Rule *rule, const bool *productive)
{
    for (int i = 0; i < rule->length; i++)
        if (!productive[rule->rhs[i]])
            return false;
    return true;
}

static Usefulness reach_from_start(const PlainGrammar *plain, const bool *productive)
{
    RuleIndex rules_of = index_rules(plain, BY_LHS);
    bool *rule_is_useful = NEW_ARRAY(plain->table->arena, bool, plain->rules.count);
    Search search = start_search(plain);
    for (SymbolId predefined = 0; predefined <= ACCEPT_ENTRY; predefined++)
        discover(&search, predefined);
    VECTOR_FOR_EACH (const Rule, rule, &plain->rules)
        if (rule->has_prec)
            discover(&search, rule->precedence_symbol);

    while (search.pending_count > 0) {
        SymbolId symbol = search.pending[--search.pending_count];
        for (int i = rules_of.first[symbol]; i < rules_of.first[symbol + 1]; i++) {
            const Rule *rule = &plain->rules.items[rules_of.rules[i]];
            if (!is_productive(rule, productive))
                continue;
            rule_is_useful[rules_of.rules[i]] = true;
            for (int j = 0; j < rule->length; j++)
                discover(&search, rule->rhs[j]);
        }
    }
    return (Usefulness){search.has, rule_is_useful};
}

static void warn_of_count(const PlainGrammar *plain, int count, const char *noun)
{
    if (count > 0)
        warn(plain->table->warnings, WARN_OTHER, whole_file(plain->table->spec->source),
             "%d %s%s useless in grammar", count, noun, count == 1 ? "" : "s");
}

static bool is_useless_nonterminal(const SymbolEntry *symbol, const Usefulness *useful)
{
    return symbol->role != ROLE_TOKEN && !symbol->is_dropped &&
           !useful->symbol_is_useful[symbol->id];
}

static void warn_of_useless_parts(const PlainGrammar *plain, const Usefulness *useful,
                                  const bool *productive)
{
    int nonterminals = 0, rules = 0;
    VECTOR_FOR_EACH (SymbolEntry *const, symbol, &plain->table->entries)
        nonterminals += is_useless_nonterminal(*symbol, useful);
    for (RuleId id = 0; id < plain->rules.count; id++)
        rules += !useful->rule_is_useful[id];
    warn_of_count(plain, nonterminals, "nonterminal");
    warn_of_count(plain, rules, "rule");

    VECTOR_FOR_EACH (SymbolEntry *const, symbol, &plain->table->entries)
        if (is_useless_nonterminal(*symbol, useful))
            warn(plain->table->warnings, WARN_OTHER, (*symbol)->final.span,
                 "nonterminal useless in grammar: %s (%s)", (*symbol)->written,
                 productive[(*symbol)->id] ? "the start symbol never leads to it"
                                           : "it derives no sentence");
    for (RuleId id = 0; id < plain->rules.count; id++) {
        const Rule *rule = &plain->rules.items[id];
        if (!useful->rule_is_useful[id] && useful->symbol_is_useful[rule->lhs])
            warn(plain->table->warnings, WARN_OTHER, rule->span, "rule useless in grammar");
    }
}

/* Each rule of an unproductive nonterminal holds another. Following those leads to the cause. */
static void report_unproductive_start(const PlainGrammar *plain, const SymbolEntry *start,
                                      const bool *productive)
{
    RuleIndex rules_of = index_rules(plain, BY_LHS);
    bool *is_seen = NEW_ARRAY(plain->table->arena, bool, plain->table->entries.count);
    SymbolId symbol = start->id;
    while (!is_seen[symbol] && symbol_entry(plain->table, symbol)->has_rules) {
        is_seen[symbol] = true;
        const SymbolId *next = plain->rules.items[rules_of.rules[rules_of.first[symbol]]].rhs;
        while (productive[*next])
            next++;
        symbol = *next;
    }
    report_error(plain->table->diagnostics, start->final.span,
                 "start symbol %s does not derive any sentence", start->written);
    report_note(plain->table->diagnostics, symbol_entry(plain->table, symbol)->final.span,
                is_seen[symbol] ? "%s is recursive, and has no rule that ends the recursion"
                                : "%s has no rules",
                symbol_entry(plain->table, symbol)->written);
}

Usefulness find_useful_parts(const PlainGrammar *plain)
{
    RuleIndex uses = index_rules(plain, BY_RHS);
    const bool *productive = deriving_symbols(plain, uses, true);
    Usefulness useful = reach_from_start(plain, productive);
    useful.nullable = deriving_symbols(plain, uses, false);

    VECTOR_FOR_EACH (SymbolEntry *const, start, &plain->table->starts)
        if (!productive[(*start)->id] && !has_faults(plain->table->warnings))
            report_unproductive_start(plain, *start, productive);
    if (!has_faults(plain->table->warnings))
        warn_of_useless_parts(plain, &useful, productive);
    return useful;
}
