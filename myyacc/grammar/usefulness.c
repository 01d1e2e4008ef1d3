#include "myyacc/grammar/usefulness.h"

#include "myyacc/grammar/horn.h"

/* Sets which symbols are nullable, and which productive. */
static void find_deriving_symbols(const PlainGrammar *plain, Usefulness *useful)
{
    const SymbolEntryList *symbols = &plain->table->entries;
    Clauses rules = {.arena = arena_create()};
    VECTOR_FOR_EACH (const Rule, rule, &plain->rules)
        add_clause(&rules, rule->rhs, rule->length, rule->lhs);
    for (SymbolId symbol = 0; symbol < symbols->count; symbol++)
        useful->productive[symbol] = symbols->items[symbol]->role == ROLE_TOKEN;
    infer_facts(&rules, useful->productive, symbols->count);
    infer_facts(&rules, useful->nullable, symbols->count);
    arena_destroy(rules.arena);
}

/* The first symbol of the rule that derives no sentence, or NO_SYMBOL. */
static SymbolId first_unproductive(const Rule *rule, const Usefulness *useful)
{
    for (int i = 0; i < rule->length; i++)
        if (!useful->productive[rule->rhs[i]])
            return rule->rhs[i];
    return NO_SYMBOL;
}

static void reach_from_start(const PlainGrammar *plain, Usefulness *useful)
{
    Clauses leads_to = {.arena = arena_create()};
    for (SymbolId predefined = 0; predefined <= ACCEPT_ENTRY; predefined++)
        useful->symbol_is_useful[predefined] = true;
    VECTOR_FOR_EACH (const Rule, rule, &plain->rules) {
        if (rule->has_prec)
            useful->symbol_is_useful[rule->precedence_symbol] = true;
        if (first_unproductive(rule, useful) == NO_SYMBOL)
            for (int i = 0; i < rule->length; i++)
                add_clause(&leads_to, &rule->lhs, 1, rule->rhs[i]);
    }
    infer_facts(&leads_to, useful->symbol_is_useful, plain->table->entries.count);
    arena_destroy(leads_to.arena);

    for (RuleId id = 0; id < plain->rules.count; id++) {
        const Rule *rule = &plain->rules.items[id];
        useful->rule_is_useful[id] =
            useful->symbol_is_useful[rule->lhs] && first_unproductive(rule, useful) == NO_SYMBOL;
    }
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

static void warn_of_useless_parts(const PlainGrammar *plain, const Usefulness *useful)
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
                 useful->productive[(*symbol)->id] ? "the start symbol never leads to it"
                                                   : "it derives no sentence");
    for (RuleId id = 0; id < plain->rules.count; id++) {
        const Rule *rule = &plain->rules.items[id];
        if (!useful->rule_is_useful[id] && useful->symbol_is_useful[rule->lhs])
            warn(plain->table->warnings, WARN_OTHER, rule->span, "rule useless in grammar");
    }
}

/* Each rule of an unproductive nonterminal holds another. Following those leads to the cause. */
static void report_unproductive_start(const PlainGrammar *plain, const SymbolEntry *start,
                                      const Usefulness *useful)
{
    const int symbol_count = plain->table->entries.count;
    SymbolId *cause =
        NEW_ARRAY(plain->table->arena, SymbolId, symbol_count); /* in its first rule */
    for (RuleId id = plain->rules.count - 1; id >= 0; id--)
        cause[plain->rules.items[id].lhs] = first_unproductive(&plain->rules.items[id], useful);
    bool *is_seen = NEW_ARRAY(plain->table->arena, bool, symbol_count);
    SymbolId symbol = start->id;
    while (!is_seen[symbol] && symbol_entry(plain->table, symbol)->has_rules) {
        is_seen[symbol] = true;
        symbol = cause[symbol];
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
    const SymbolTable *table = plain->table;
    Usefulness useful = {.nullable = NEW_ARRAY(table->arena, bool, table->entries.count),
                         .productive = NEW_ARRAY(table->arena, bool, table->entries.count),
                         .symbol_is_useful = NEW_ARRAY(table->arena, bool, table->entries.count),
                         .rule_is_useful = NEW_ARRAY(table->arena, bool, plain->rules.count)};
    find_deriving_symbols(plain, &useful);
    reach_from_start(plain, &useful);

    VECTOR_FOR_EACH (SymbolEntry *const, start, &table->starts)
        if (!useful.productive[(*start)->id] && !has_faults(table->warnings))
            report_unproductive_start(plain, *start, &useful);
    if (!has_faults(table->warnings))
        warn_of_useless_parts(plain, &useful);
    return useful;
}
