#include "myyacc/grammar/grammar.h"

#include <string.h>

SymbolId find_symbol(const Grammar *grammar, const char *name)
{
    for (SymbolId id = 0; id < grammar->all_symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (strcmp(symbol->name, name) == 0 ||
            (symbol->identifier && strcmp(symbol->identifier, name) == 0))
            return id;
    }
    return NO_SYMBOL;
}

void append_rule(Text *text, const Grammar *grammar, RuleId rule)
{
    const Rule *shown = &grammar->rules[rule];
    text_add(text, grammar->symbols[shown->lhs].name);
    text_add(text, shown->length == 0 ? ": %empty" : ":");
    for (int i = 0; i < shown->length; i++) {
        text_add_char(text, ' ');
        text_add(text, grammar->symbols[shown->rhs[i]].name);
    }
}

bool has_error_rules(const Grammar *grammar)
{
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        for (int i = 0; i < rule->length; i++)
            if (rule->rhs[i] == SYMBOL_ERROR)
                return true;
    return false;
}

bool has_destructors(const Grammar *grammar)
{
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].destructor)
            return true;
    return false;
}

int highest_precedence(const Grammar *grammar)
{
    int highest = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence.level > highest)
            highest = grammar->symbols[token].precedence.level;
    return highest;
}

const char *associativity_directive(Associativity associativity)
{
    static const char *const directives[] = {
        [ASSOC_UNDECLARED] = "%token",      [ASSOC_LEFT] = "%left",
        [ASSOC_RIGHT] = "%right",           [ASSOC_NONASSOC] = "%nonassoc",
        [ASSOC_PRECEDENCE] = "%precedence",
    };
    return directives[associativity];
}
