/* The explanations of conflicts, in words and trees, for y.output, the terminal and the page. */
#ifndef MYYACC_REPORT_EXPLANATION_H
#define MYYACC_REPORT_EXPLANATION_H

#include "myyacc/explain/explain.h"
#include "myyacc/report/printer.h"

/* "a dangling ELSE: 1 shift/reduce conflict", with no newline. */
void print_explanation_title(const Printer *printer, const Explanation *explanation);

void print_explanation_body(const Printer *printer, const ParseTable *table,
                            const Explanations *explanations, int index);

/* A list of the titles if there are several, and then each under its own. It ends in two blank
 * lines. */
void print_explanations(const Printer *printer, const ParseTable *table,
                        const Explanations *explanations);

#endif
