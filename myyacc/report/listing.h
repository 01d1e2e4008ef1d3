/* The sections of a report that are about the grammar. Each ends in two blank lines. */
#ifndef MYYACC_REPORT_LISTING_H
#define MYYACC_REPORT_LISTING_H

#include "myyacc/report/printer.h"

/* Useless nonterminals, unused tokens, and rules useless in the grammar or in the parser. */
void print_useless_parts(const Printer *printer, const ParseTable *table, Arena *arena);

void print_grammar(const Printer *printer);
void print_terminals(const Printer *printer, Arena *arena);
void print_nonterminals(const Printer *printer, Arena *arena);

#endif
