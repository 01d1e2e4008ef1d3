/* --textbook, --automaton and --compare: the questions that follow a course, and not the generator.
 */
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
