/* The workbench answers questions about patterns on standard output, in place of a scanner. */
#ifndef MYLEX_WORKBENCH_WORKBENCH_H
#define MYLEX_WORKBENCH_WORKBENCH_H

#include "mylex/spec/read.h"

static inline bool has_questions(const Questions *questions)
{
    return questions->regex || questions->graph || questions->interpret;
}

/* Reports what else on the command line does not go with its questions, and then is false. */
bool check_questions(const Invocation *invocation, Diagnostics *diagnostics);

/* For --regex: a specification whose one rule has that pattern. */
Sources pattern_as_file(const char *pattern, Arena *arena);

void answer_questions(const Questions *questions, const Spec *spec, Diagnostics *diagnostics,
                      Arena *arena);

#endif
