/* --textbook, --automaton and --compare: automata as a course builds them, not as mylex does. */
#ifndef MYLEX_WORKBENCH_EXERCISES_H
#define MYLEX_WORKBENCH_EXERCISES_H

#include "mylex/spec/options.h"

static inline bool is_exercise(const Questions *questions)
{
    return questions->textbook || questions->automaton || questions->compare;
}

/* `automaton` is the file of --automaton, or NULL. */
void answer_exercise(Text *out, const Questions *questions, const Source *automaton,
                     const Options *options, Diagnostics *diagnostics);

#endif
