/* y.output, in bison's layout. The explanations come after the list of states with conflicts. */
#include "myyacc/report/explanation.h"
#include "myyacc/report/listing.h"
#include "myyacc/report/report.h"
#include "myyacc/report/states.h"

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
