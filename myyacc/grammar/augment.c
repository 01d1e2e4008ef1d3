#include "myyacc/grammar/augment.h"

#include "myyacc/resolve/rules.h"

static RuleList start_rules(SymbolTable *table)
{
    RuleList rules = {0};
    VECTOR_FOR_EACH (SymbolEntry *const, start, &table->starts) {
        Span span = (*start)->final.span;
        SymbolId rhs[] = {NO_SYMBOL, (*start)->id, SYMBOL_END};
        if (table->starts.count > 1) {
            const char *name = arena_format(table->arena, "YY_PARSE_%s", (*start)->written);
            SymbolEntry *selector = new_symbol(table, name, ROLE_TOKEN, span);
            selector->final.identifier = name;
            rhs[0] = selector->id;
        }
        Rule rule = empty_rule(ACCEPT_ENTRY, span);
        rule.length = table->starts.count > 1 ? 3 : 2;
        rule.rhs = COPY_ARRAY(table->arena, SymbolId, &rhs[3 - rule.length], rule.length);
        rule.rhs_spans = COPY_ARRAY(table->arena, Span, ((Span[]){span, span, span}), rule.length);
        VECTOR_PUSH(table->arena, &rules, rule);
    }
    return rules;
}

/* Adds the rules of the host's mid-rule actions that have no place yet. */
static void add_midrules(SymbolTable *table, const Rule *host, RuleList *rules)
{
    RuleId first = rules->count;
    for (int i = 0; i < host->length; i++) {
        SymbolEntry *symbol = symbol_entry(table, host->rhs[i]);
        if (!symbol->midrule || !symbol->is_dropped)
            continue;
        symbol->is_dropped = false;
        VECTOR_PUSH(table->arena, rules, *symbol->midrule);
    }
    for (RuleId midrule = first; midrule < rules->count; midrule++)
        rules->items[midrule].host = rules->count;
}

static void add_with_precedence(SymbolTable *table, Rule rule, RuleList *rules)
{
    add_midrules(table, &rule, rules);
    if (!rule.has_prec && table->settings->default_precedence)
        for (int i = 0; i < rule.length; i++)
            if (symbol_entry(table, rule.rhs[i])->role == ROLE_TOKEN)
                rule.precedence_symbol = rule.rhs[i];
    VECTOR_PUSH(table->arena, rules, rule);
}

PlainGrammar augment_grammar(PlainGrammar plain)
{
    SymbolTable *table = plain.table;
    const RuleList starts = start_rules(table);
    RuleList rules = {0};
    VECTOR_RESERVE(table->arena, &rules, starts.count + plain.rules.count + table->midrule_count);
    VECTOR_FOR_EACH (const Rule, rule, &starts)
        add_with_precedence(table, *rule, &rules);
    VECTOR_FOR_EACH (const Rule, rule, &plain.rules)
        add_with_precedence(table, *rule, &rules);
    plain.rules = rules;
    return plain;
}
