/* Shows a derivation in three ways. None of these ends its last line, but for the tree. */
#ifndef MYYACC_REPORT_TREE_H
#define MYYACC_REPORT_TREE_H

#include "myyacc/explain/explain.h"
#include "myyacc/report/printer.h"

/* The leaves of its focus:   e '+' e • '+' e */
void print_leaves(const Printer *printer, const Derivation *derivation);

/* Its whole sentence, as --interpret takes it:   NUM + NUM + NUM
 * The token after the point has the point's style. */
void print_input(const Printer *printer, const Explanations *explanations,
                 const Derivation *derivation);

/* Its focus, with the rule that holds the point in the given style. An only child stands right
 * below its parent.
 *
 *     e
 *     ├─────────────┬────┐
 *     e             '+'  e
 *     ├──┬────┬──┐
 *     e  '+'  e  •
 */
void print_tree(const Printer *printer, const Derivation *derivation, int indent, Style style);

#endif
