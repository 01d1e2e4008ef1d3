#include "myyacc/report/states.h"

StatePrinter state_printer_create(Text *out, const ParseTable *table, Medium medium, unsigned parts,
                                  Arena *arena)
{
    const Grammar *grammar = table->grammar;
    return (StatePrinter){
        .printer = printer_create(out, grammar, medium, arena),
        .table = table,
        .parts = parts,
        .closure = closure_create(grammar, table->automaton->items, arena),
        .tokens = bitset_create(arena, grammar->token_count),
        .rules = NEW_ARRAY(arena, RuleId, grammar->rule_count),
    };
}

void print_token_list(const Printer *printer, Bitset tokens)
{
    const char *separator = "";
    print(printer, "[");
    BITSET_FOR_EACH (token, tokens) {
        print(printer, separator);
        print_symbol(printer, token);
        separator = ", ";
    }
    print(printer, "]");
}

/* The lookaheads that precedence has left to the rule. */
static void print_lookaheads(const StatePrinter *states, const Row *row, RuleId rule)
{
    const State *state = &states->table->automaton->states[row->origin];
    const Grammar *grammar = states->table->grammar;
    if (!needs_lookahead(grammar, state, grammar->settings->default_reductions))
        return;
    bitset_copy(states->tokens,
                row->reductions[reduction_by(state, rule) - state->first_reduction].tokens);
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++)
        if (loser->rule == rule && !settled_by_precedence(loser))
            bitset_add(states->tokens, loser->token);
    print_spaces(&states->printer, 2);
    print_token_list(&states->printer, states->tokens);
}

void print_items(StatePrinter *states, const Row *row)
{
    const Automaton *automaton = states->table->automaton;
    const ItemId *items = automaton->states[row->origin].kernel;
    int count = automaton->states[row->origin].kernel_count;
    if (states->parts & REPORT_ITEMSETS) {
        close_kernel(&states->closure, items, count);
        items = states->closure.items;
        count = states->closure.count;
    }
    SymbolId previous_lhs = NO_SYMBOL;
    for (int i = 0; i < count && has_room(&states->printer); i++) {
        const Item *item = &automaton->items.at[items[i]];
        print_numbered_rule(&states->printer, item->rule, item->dot, previous_lhs);
        if (item->next == NO_SYMBOL && (states->parts & REPORT_LOOKAHEADS))
            print_lookaheads(states, row, item->rule);
        print(&states->printer, "\n");
        previous_lhs = automaton->grammar->rules[item->rule].lhs;
    }
}

static void find_keywords_read_as(const Row *row, SymbolId name, Bitset keywords)
{
    bitset_clear(keywords);
    for (int i = 0; i < row->fallback_count; i++)
        if (row->fallbacks[i].name == name)
            bitset_add(keywords, row->fallbacks[i].keyword);
}

/* A line for each name, in the order of their first keywords. */
void print_fallbacks(const StatePrinter *states, const Row *row)
{
    const Printer *printer = &states->printer;
    for (int i = 0; i < row->fallback_count; i++) {
        find_keywords_read_as(row, row->fallbacks[i].name, states->tokens);
        if (bitset_next(states->tokens, 0) != row->fallbacks[i].keyword)
            continue;
        print(printer, i == 0 ? "\n    fall back to " : "    fall back to ");
        print_symbol(printer, row->fallbacks[i].name);
        print(printer, " on ");
        print_token_list(printer, states->tokens);
        print(printer, "\n");
    }
}
