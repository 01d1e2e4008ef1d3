/* The parts of a state's description, which the text, the graph and the page all use. */
#ifndef MYYACC_REPORT_STATES_H
#define MYYACC_REPORT_STATES_H

#include "myyacc/lr/closure.h"
#include "myyacc/report/printer.h"

typedef struct {
    Printer printer;
    const ParseTable *table;
    unsigned parts; /* ReportPart bits */
    Closure closure;
    Bitset tokens;
    RuleId *rules;
} StatePrinter;

StatePrinter state_printer_create(Text *out, const ParseTable *table, Medium medium, unsigned parts,
                                  Arena *arena);

/* The kernel or the closure, with or without lookaheads, as the parts say. */
void print_items(StatePrinter *states, const Row *row);

/* Each of these prints a blank line and a paragraph, or nothing. */
void print_transitions(const StatePrinter *states, Transitions transitions);
void print_errors(const StatePrinter *states, const Row *row);
void print_reductions(const StatePrinter *states, const Row *row);
void print_fallbacks(const StatePrinter *states, const Row *row);
void print_solved_conflicts(const StatePrinter *states, const Row *row);

/* "[a, b]" */
void print_token_list(const Printer *printer, Bitset tokens);

/* " 2 shift/reduce, 1 reduce/reduce" */
void print_conflict_counts(const Printer *printer, ConflictCounts counts);

#endif
