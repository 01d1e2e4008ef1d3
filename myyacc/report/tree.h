/* Shows a derivation in three ways. None of these ends its last line, but for the tree. */
#ifndef MYYACC_REPORT_TREE_H
#define MYYACC_REPORT_TREE_H

#include "myyacc/explain/derivation.h"
#include "myyacc/report/printer.h"

/* The leaves of its focus:   e '+' e • '+' e */
void print_leaves(const Printer *printer, const Derivation *derivation);

/* Its whole sentence, as a user would type it:   NUM + NUM • + NUM */
void print_input(const Printer *printer, const Shortest *shortest, const Derivation *derivation);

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
