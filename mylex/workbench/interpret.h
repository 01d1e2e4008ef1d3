/* --interpret: splits the input as the scanner would, and shows a line for each match. */
#ifndef MYLEX_WORKBENCH_INTERPRET_H
#define MYLEX_WORKBENCH_INTERPRET_H

#include "common/console.h"
#include "mylex/automata/automata.h"

void interpret_input(Console *console, const Spec *spec, const Automata *automata, Arena *arena);

#endif
