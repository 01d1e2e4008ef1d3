/* A railroad diagram, in SVG: one track for each rule of a nonterminal. */
#ifndef MYYACC_REPORT_RAILROAD_H
#define MYYACC_REPORT_RAILROAD_H

#include "myyacc/report/printer.h"

/* The printer's medium is HTML, and the page's style sheet gives the colours. */
void draw_railroad(const Printer *printer, SymbolId nonterminal);

#endif
