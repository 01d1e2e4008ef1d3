/* From an automaton to a pattern, by eliminating states (Brzozowski and McCluskey, 1963).
 *
 * The arcs are labelled with patterns, and there is a new start and a new end. To remove a state q,
 * each path p → q → r becomes an arc p → r with the label  (p to q) (q to q)* (q to r).
 */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_ELIMINATION_H
#define MYLEX_WORKBENCH_TEXTBOOK_ELIMINATION_H

#include "common/diagnostics.h"
#include "mylex/spec/regex.h"
#include "mylex/workbench/display/alphabet.h"
#include "mylex/workbench/textbook/machine.h"

/* Removes the states in their order, and writes the arcs that each removal changes. The pattern can
 * be exponentially large: past --max-expansion it writes nothing, reports that, and gives NULL. */
const Regex *eliminate_states(Text *out, const Machine *machine, const Alphabet *alphabet,
                              const Limits *limits, Diagnostics *diagnostics);

#endif
