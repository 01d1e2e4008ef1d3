/* Thompson's construction as courses draw it, after Aho, Sethi and Ullman (1986).
 *
 * A letter is an arc between two states. A choice of two, and a star, each add a state before and a
 * state after. In a sequence, the end of one part is the start of the next. States are numbered
 * from 1, from left to right.
 */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_THOMPSON_H
#define MYLEX_WORKBENCH_TEXTBOOK_THOMPSON_H

#include "mylex/spec/regex.h"
#include "mylex/workbench/textbook/machine.h"

Machine thompson_machine(const Regex *regex, Arena *arena);

#endif
