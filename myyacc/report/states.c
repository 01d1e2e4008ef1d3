#include "myyacc/report/states.h"

static const char default_label[] = "$default";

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

void print_conflict_counts(const Printer *printer, ConflictCounts counts)
{
    if (counts.shift_reduce > 0)
        print_format(printer, " %d shift/reduce%s", counts.shift_reduce,
                     counts.reduce_reduce > 0 ? "," : "");
    if (counts.reduce_reduce > 0)
        print_format(printer, " %d reduce/reduce", counts.reduce_reduce);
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

static int widen(const Printer *printer, int width, SymbolId symbol)
{
    return printer->widths[symbol] > width ? printer->widths[symbol] : width;
}

/* Starts the line of an action. NO_SYMBOL stands for the default. */
static void print_lookahead_column(const Printer *printer, SymbolId symbol, int width)
{
    print_spaces(printer, 4);
    if (symbol == NO_SYMBOL)
        print(printer, default_label);
    else
        print_symbol(printer, symbol);
    int used = symbol == NO_SYMBOL ? (int)sizeof default_label - 1 : printer->widths[symbol];
    print_spaces(printer, width + 2 - used);
}

void print_transitions(const StatePrinter *states, Transitions transitions)
{
    const Printer *printer = &states->printer;
    int width = 0;
    for (int i = 0; i < transitions.count; i++)
        width = widen(printer, width, transitions.at[i].symbol);
    print(printer, transitions.count > 0 ? "\n" : "");
    for (int i = 0; i < transitions.count; i++) {
        SymbolId symbol = transitions.at[i].symbol;
        print_lookahead_column(printer, symbol, width);
        print(printer,
              is_token(printer->grammar, symbol) ? "shift, and go to state " : "go to state ");
        print_state_number(printer, transitions.at[i].target);
        print(printer, "\n");
    }
}

void print_errors(const StatePrinter *states, const Row *row)
{
    const Printer *printer = &states->printer;
    int width = 0;
    for (int i = 0; i < row->error_count; i++)
        width = widen(printer, width, row->errors[i]);
    print(printer, row->error_count > 0 ? "\n" : "");
    for (const Loser *loser = row->losers; loser < row->losers + row->loser_count; loser++) {
        if (loser->reason == BOTH_NONASSOC) {
            print_lookahead_column(printer, loser->token, width);
            print(printer, "error (nonassociative)\n");
        }
    }
}

static void print_reduction(const Printer *printer, SymbolId token, int width, RuleId rule,
                            bool won)
{
    print_lookahead_column(printer, token, width);
    print(printer, won ? "" : "[");
    if (rule < printer->grammar->start_count) {
        print(printer, "accept");
    } else {
        print(printer, "reduce using rule ");
        print_rule_number(printer, rule, 0);
        print(printer, " (");
        print_symbol(printer, printer->grammar->rules[rule].lhs);
        print(printer, ")");
    }
    print(printer, won ? "\n" : "]\n");
}

/* A token gets lines of its own if a rule other than the default wins it, or any rule loses it. */
static void find_listed_tokens(const Row *row, Bitset tokens)
{
    bitset_clear(tokens);
    for (int i = 0; i < row->reduction_count; i++)
        if (row->reductions[i].rule != row->default_rule)
            bitset_union(tokens, row->reductions[i].tokens);
    for (int i = 0; i < row->loser_count; i++)
        if (!settled_by_precedence(&row->losers[i]))
            bitset_add(tokens, row->losers[i].token);
}

void print_reductions(const StatePrinter *states, const Row *row)
{
    const Printer *printer = &states->printer;
    if (row->reduction_count == 0)
        return;
    find_listed_tokens(row, states->tokens);
    int width = row->default_rule == NO_RULE ? 0 : (int)sizeof default_label - 1;
    BITSET_FOR_EACH (token, states->tokens)
        width = widen(printer, width, token);
    print(printer, width > 0 ? "\n" : "");
    BITSET_FOR_EACH (token, states->tokens) {
        bool reduces = row_move(row, token).kind == MOVE_REDUCE;
        int count = row_contenders(row, token, states->rules);
        for (int i = 0; i < count; i++)
            print_reduction(printer, token, width, states->rules[i], reduces && i == 0);
    }
    if (row->default_rule != NO_RULE)
        print_reduction(printer, NO_SYMBOL, width, row->default_rule, true);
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

static void print_solved_conflict(const Printer *printer, const Loser *loser)
{
    static const char *const outcomes[] = {
        [SHIFT_BINDS_LESS] = "reduce", [SHIFT_LEFT_ASSOC] = "reduce",
        [REDUCE_BINDS_LESS] = "shift", [REDUCE_RIGHT_ASSOC] = "shift",
        [BOTH_NONASSOC] = "an error",
    };
    const Grammar *grammar = printer->grammar;
    const Symbol *token = &grammar->symbols[loser->token];
    const char *of_rule = grammar->symbols[grammar->rules[loser->rule].precedence_symbol].name;
    print(printer, "    Conflict between rule ");
    print_rule_number(printer, loser->rule, 0);
    print_format(printer, " and token %s resolved as %s ", token->name, outcomes[loser->reason]);
    if (loser->reason == SHIFT_BINDS_LESS)
        print_format(printer, "(%s < %s).\n", token->name, of_rule);
    else if (loser->reason == REDUCE_BINDS_LESS)
        print_format(printer, "(%s < %s).\n", of_rule, token->name);
    else
        print_format(printer, "(%s %s).\n",
                     associativity_directive(token->precedence.associativity), token->name);
}

void print_solved_conflicts(const StatePrinter *states, const Row *row)
{
    if (!(states->parts & REPORT_SOLVED))
        return;
    for (int i = 0; i < row->loser_count && settled_by_precedence(&row->losers[i]); i++) {
        print(&states->printer, i == 0 ? "\n" : "");
        print_solved_conflict(&states->printer, &row->losers[i]);
    }
}
