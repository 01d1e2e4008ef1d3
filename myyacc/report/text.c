/* y.output, in bison's layout. The explanations come after the list of states with conflicts. */
#include "myyacc/report/explanation.h"
#include "myyacc/report/listing.h"
#include "myyacc/report/report.h"
#include "myyacc/report/states.h"

static const char default_label[] = "$default";

static void print_conflict_counts(const Printer *printer, ConflictCounts counts)
{
    if (counts.shift_reduce > 0)
        print_format(printer, " %d shift/reduce%s", counts.shift_reduce,
                     counts.reduce_reduce > 0 ? "," : "");
    if (counts.reduce_reduce > 0)
        print_format(printer, " %d reduce/reduce", counts.reduce_reduce);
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

/* This and the next few print a blank line and a paragraph, or nothing. */
static void print_transitions(const StatePrinter *states, Transitions transitions)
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

static void print_errors(const StatePrinter *states, const Row *row)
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

static void print_reductions(const StatePrinter *states, const Row *row)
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

static void print_solved_conflicts(const StatePrinter *states, const Row *row)
{
    if (!(states->parts & REPORT_SOLVED))
        return;
    for (int i = 0; i < row->loser_count && settled_by_precedence(&row->losers[i]); i++) {
        print(&states->printer, i == 0 ? "\n" : "");
        print_solved_conflict(&states->printer, &row->losers[i]);
    }
}

static void print_conflict_summary(const Printer *printer, const ParseTable *table)
{
    for (StateId state = 0; state < table->state_count; state++) {
        if (total_conflicts(table->rows[state].conflicts) > 0) {
            print_format(printer, "State %d conflicts:", state);
            print_conflict_counts(printer, table->rows[state].conflicts);
            print(printer, "\n");
        }
    }
    print(printer, total_conflicts(table->conflicts) > 0 ? "\n\n" : "");
}

static void print_state(StatePrinter *states, StateId state)
{
    const Row *row = &states->table->rows[state];
    print_format(&states->printer, "%sState %d\n\n", state == 0 ? "" : "\n\n", state);
    print_items(states, row);
    print_transitions(states, row->shifts);
    print_errors(states, row);
    print_reductions(states, row);
    print_fallbacks(states, row);
    print_transitions(states, row->gotos);
    print_solved_conflicts(states, row);
}

Text text_report(const ParseTable *table, const Explanations *explanations, Arena *arena)
{
    Text out = text_create(arena);
    unsigned parts = table->grammar->settings->report;
    StatePrinter states = state_printer_create(&out, table, MEDIUM_PLAIN, parts, arena);
    const Printer *printer = &states.printer;
    print_useless_parts(printer, table, arena);
    print_conflict_summary(printer, table);
    if (explanations && (parts & REPORT_COUNTEREXAMPLES))
        print_explanations(printer, table, explanations);
    print_grammar(printer);
    print_terminals(printer, arena);
    print_nonterminals(printer, arena);
    for (StateId state = 0; state < table->state_count && has_room(printer); state++)
        print_state(&states, state);
    return out;
}
