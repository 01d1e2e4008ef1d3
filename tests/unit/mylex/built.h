#ifndef TESTS_UNIT_MYLEX_BUILT_H
#define TESTS_UNIT_MYLEX_BUILT_H

#include "mylex/automata/automata.h"

typedef struct {
    Spec spec;
    Automata automata;
} Built;

/* Reads a specification, which must have no error, and builds its automata. */
Built build_specification(const char *text, Arena *arena);

#endif
