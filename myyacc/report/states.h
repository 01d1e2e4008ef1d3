/* The parts of a state's description that both the text and the graph have. */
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

/* A blank line and a line for each name that keywords fall back to, or nothing. */
void print_fallbacks(const StatePrinter *states, const Row *row);

/* "[a, b]" */
void print_token_list(const Printer *printer, Bitset tokens);

#endif
