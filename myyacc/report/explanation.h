/* The explanations of conflicts, in words and trees, for y.output, the terminal and the page. */
#ifndef MYYACC_REPORT_EXPLANATION_H
#define MYYACC_REPORT_EXPLANATION_H

#include "myyacc/explain/explain.h"
#include "myyacc/report/printer.h"

/* "a dangling ELSE (1 shift/reduce)", with no newline. */
void print_explanation_title(const Printer *printer, const Explanation *explanation);

/* The title, whether input is lost, and the kind of fix; with no newline. */
void print_explanation_summary(const Printer *printer, const Explanation *explanation);

/* The fields before the examples and their trees, and those after. */
void print_explanation_opening(const Printer *printer, const ParseTable *table,
                               const Explanations *explanations, int index);
void print_explanation_closing(const Printer *printer, const Explanations *explanations, int index);
/* The summaries, and then each explanation under its title. It ends in two blank lines. */
void print_explanations(const Printer *printer, const ParseTable *table,
                        const Explanations *explanations);

#endif
