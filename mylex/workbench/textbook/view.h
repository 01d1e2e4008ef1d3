/* The stages of an exercise on automata, as tables or as a graph. */
#ifndef MYLEX_WORKBENCH_TEXTBOOK_VIEW_H
#define MYLEX_WORKBENCH_TEXTBOOK_VIEW_H

#include "mylex/spec/regex.h"
#include "mylex/workbench/textbook/subsets.h"

typedef struct {
    const Regex *regex; /* NULL if the machine was given */
    Machine machine;
    SubsetDfa subsets;
    Dfa minimal;
} Exercise;

/* The result is incomplete if an error was reported. */
Exercise solve_exercise(const Regex *regex, Machine machine, const Limits *limits,
                        Diagnostics *diagnostics, Arena *arena);

/* The last line is "minimal DFA: N states". */
void write_exercise(Text *out, const Exercise *exercise, const Alphabet *alphabet, Arena *arena);

void draw_exercise(Text *out, const Exercise *exercise, const Alphabet *alphabet);

#endif
