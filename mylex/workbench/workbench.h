/* The workbench answers questions about patterns on standard output, in place of a scanner. */
#ifndef MYLEX_WORKBENCH_WORKBENCH_H
#define MYLEX_WORKBENCH_WORKBENCH_H

#include "mylex/spec/read.h"

static inline bool has_questions(const Questions *questions)
{
    return questions->regex || questions->graph || questions->interpret || questions->textbook ||
           questions->automaton || questions->compare;
}

/* Reports what else on the command line does not go with its questions, and then is false. */
bool check_questions(const Invocation *invocation, Diagnostics *diagnostics);

/* The specification, or the file of --automaton. With --regex there is nothing to read. */
StringVector files_of_questions(const Invocation *invocation, Arena *arena);

void answer_questions(const Invocation *invocation, Sources files, Diagnostics *diagnostics,
                      Arena *arena);

#endif
