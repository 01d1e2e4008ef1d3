#include "myyacc/report/listing.h"

#include "myyacc/lr/diagnose.h"

#include <stdlib.h>

/* Lists the rules from `first` up to `end`; if `is_chosen` is given, only those that it marks. */
static void print_rules(const Printer *printer, const char *title, RuleId first, RuleId end,
                        const bool *is_chosen)
{
    SymbolId previous_lhs = NO_SYMBOL;
    for (RuleId rule = first; rule < end; rule++) {
        if (is_chosen && !is_chosen[rule])
            continue;
        SymbolId lhs = printer->grammar->rules[rule].lhs;
        if (previous_lhs == NO_SYMBOL)
            print_format(printer, "%s\n", title);
        print(printer, lhs == previous_lhs ? "" : "\n");
        print_numbered_rule(printer, rule, NO_DOT, previous_lhs);
        print(printer, "\n");
        previous_lhs = lhs;
    }
    print(printer, previous_lhs == NO_SYMBOL ? "" : "\n\n");
}

static void print_symbols(const Printer *printer, const char *title, const IntVector *symbols)
{
    if (symbols->count == 0)
        return;
    print_format(printer, "%s\n\n", title);
    for (int i = 0; i < symbols->count; i++)
        print_format(printer, "    %s\n", name_of(printer, symbols->items[i]));
    print(printer, "\n\n");
}

void print_useless_parts(const Printer *printer, const ParseTable *table, Arena *arena)
{
    const Grammar *grammar = printer->grammar;
    IntVector useless = {0};
    for (SymbolId symbol = grammar->symbol_count; symbol < grammar->all_symbol_count; symbol++)
        VECTOR_PUSH(arena, &useless, symbol);
    IntVector unused = {0};
    for (SymbolId token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++)
        if (grammar->symbols[token].is_unused)
            VECTOR_PUSH(arena, &unused, token);

    print_symbols(printer, "Nonterminals useless in grammar", &useless);
    print_symbols(printer, "Terminals unused in grammar", &unused);
    print_rules(printer, "Rules useless in grammar", grammar->rule_count, grammar->all_rule_count,
                NULL);
    print_rules(printer, "Rules useless in parser due to conflicts", 0, grammar->rule_count,
                rules_useless_in_parser(table, arena));
}

void print_grammar(const Printer *printer)
{
    print_rules(printer, "Grammar", 0, printer->grammar->rule_count, NULL);
}

/* Relates each symbol to the rules that have it on their right, each of them once. */
static Relation rules_using_symbols(const Grammar *grammar, Arena *arena)
{
    EdgeList uses = {0};
    RuleId *rule_after_last_use = NEW_ARRAY(arena, RuleId, grammar->symbol_count);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
        for (int i = 0; i < grammar->rules[rule].length; i++) {
            SymbolId symbol = grammar->rules[rule].rhs[i];
            if (rule_after_last_use[symbol] <= rule)
                VECTOR_PUSH(arena, &uses, (Edge){symbol, rule});
            rule_after_last_use[symbol] = rule + 1;
        }
    }
    return relation_from_edges(&uses, grammar->symbol_count, arena);
}

static void print_rule_numbers(const Printer *printer, const RuleId *rules, int count)
{
    for (int i = 0; i < count; i++) {
        print_spaces(printer, 1);
        print_rule_number(printer, rules[i], 0);
    }
}

static void print_symbol_heading(const Printer *printer, SymbolId id, int number)
{
    const Symbol *symbol = &printer->grammar->symbols[id];
    print_format(printer, "    %s", symbol->name);
    if (symbol->type.tag)
        print_format(printer, " <%s>", symbol->type.tag);
    print_format(printer, " (%d)", number);
}

static int compare_codes(const void *a, const void *b)
{
    return (*(const Symbol *const *)a)->code - (*(const Symbol *const *)b)->code;
}

void print_terminals(const Printer *printer, Arena *arena)
{
    const Grammar *grammar = printer->grammar;
    const Symbol **by_code = NEW_ARRAY(arena, const Symbol *, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        by_code[token] = &grammar->symbols[token];
    qsort(by_code, (size_t)grammar->token_count, sizeof *by_code, compare_codes);

    Relation uses = rules_using_symbols(grammar, arena);
    print(printer, "Terminals, with rules where they appear\n\n");
    for (int i = 0; i < grammar->token_count; i++) {
        SymbolId token = (SymbolId)(by_code[i] - grammar->symbols);
        if (token == SYMBOL_UNDEFINED)
            continue;
        print_symbol_heading(printer, token, by_code[i]->code);
        print_rule_numbers(printer, related(&uses, token), related_count(&uses, token));
        if (by_code[i]->fallback != NO_FALLBACK)
            print_format(printer, "\n        falls back to %s",
                         name_of(printer, by_code[i]->fallback));
        print(printer, "\n");
    }
    print(printer, "\n\n");
}

void print_nonterminals(const Printer *printer, Arena *arena)
{
    const Grammar *grammar = printer->grammar;
    Relation uses = rules_using_symbols(grammar, arena);
    print(printer, "Nonterminals, with rules where they appear\n\n");
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        print_symbol_heading(printer, symbol, symbol);
        print(printer, "\n        on left:");
        print_rule_numbers(printer, grammar->symbols[symbol].rules,
                           grammar->symbols[symbol].rule_count);
        if (related_count(&uses, symbol) > 0) {
            print(printer, "\n        on right:");
            print_rule_numbers(printer, related(&uses, symbol), related_count(&uses, symbol));
        }
        print(printer, "\n");
    }
    print(printer, "\n\n");
}
