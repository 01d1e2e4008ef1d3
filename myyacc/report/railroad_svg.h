/* A railroad diagram as SVG, for a printer of HTML. The style sheet gives the colours. */
#ifndef MYYACC_REPORT_RAILROAD_SVG_H
#define MYYACC_REPORT_RAILROAD_SVG_H

#include "myyacc/report/printer.h"
#include "myyacc/report/railroad/diagram.h"

/* What the boxes say, by SymbolId. */
typedef struct {
    const char *const *texts;
    const int *widths; /* in characters */
} Labels;

/* A token loses its quotes if it is clear without them. */
Labels railroad_labels(const Grammar *grammar, Arena *arena);

void draw_railroad(const Printer *printer, Labels labels, const Part *diagram);

#endif
