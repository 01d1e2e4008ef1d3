/* The workbench answers questions about a grammar on standard output, in place of a parser. */
#ifndef MYYACC_WORKBENCH_WORKBENCH_H
#define MYYACC_WORKBENCH_WORKBENCH_H

#include "common/diagnostics.h"
#include "myyacc/grammar/grammar.h"

/* The options as they were given. A value is NULL if its option was not. */
typedef struct {
    bool analyze;
    const char *table;
    const char *transform; /* goes with no other question */
    bool interpret;
    bool steps;      /* only with `interpret` */
    bool all_parses; /* likewise */
} Questions;

static inline bool has_questions(const Questions *questions)
{
    return questions->analyze || questions->table || questions->transform || questions->interpret;
}

/* A "no", a conflict or a rejected sentence is an answer, and no error. */
void answer_questions(const Questions *questions, const Grammar *grammar, Diagnostics *diagnostics,
                      Arena *arena);

#endif
