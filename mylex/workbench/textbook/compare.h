/* Whether two automata accept the same words. A search of their pairs of states, breadth first,
 * finds a shortest word on which they differ. */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_COMPARE_H
#define MYLEX_WORKBENCH_TEXTBOOK_COMPARE_H

#include "common/diagnostics.h"
#include "mylex/automata/dfa.h"
#include "mylex/workbench/display/alphabet.h"

/* Writes one line, which starts with "equal" or "different"; or reports too many pairs. */
void write_comparison(Text *out, const Dfa *first, const Dfa *second, const Alphabet *alphabet,
                      int max_pairs, Diagnostics *diagnostics);

#endif
