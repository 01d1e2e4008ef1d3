/* The workbench answers questions about a grammar on standard output, in place of a parser. */
#ifndef MYYACC_WORKBENCH_WORKBENCH_H
#define MYYACC_WORKBENCH_WORKBENCH_H

#include "common/diagnostics.h"
#include "myyacc/grammar/grammar.h"
#include "myyacc/workbench/questions.h"

/* Reports unknown methods, and questions that do not go together. */
void check_questions(const Questions *questions, Diagnostics *diagnostics, Arena *arena);

/* For questions that passed that check. A "no", a conflict or a rejected sentence is an answer, and
 * no error. */
void answer_questions(const Questions *questions, const Grammar *grammar, bool is_from_book,
                      Diagnostics *diagnostics, Arena *arena);

#endif
