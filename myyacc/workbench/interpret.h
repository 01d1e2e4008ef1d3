/* --interpret: parses each line of the input as a sentence, and shows what comes of it. */
#ifndef MYYACC_WORKBENCH_INTERPRET_H
#define MYYACC_WORKBENCH_INTERPRET_H

#include "common/console.h"
#include "myyacc/grammar/grammar.h"
#include "myyacc/workbench/questions.h"

void interpret_sentences(Console *console, const Grammar *grammar, const Questions *questions,
                         Arena *arena);

#endif
