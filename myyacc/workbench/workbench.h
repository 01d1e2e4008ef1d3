/* The workbench answers questions about a grammar on standard output, in place of a parser. */
#ifndef MYYACC_WORKBENCH_WORKBENCH_H
#define MYYACC_WORKBENCH_WORKBENCH_H

#include "common/diagnostics.h"
#include "myyacc/grammar/grammar.h"

enum { MAX_LOOKAHEAD = 32 };

/* The options as they were given. A value is NULL or 0 if its option was not. */
typedef struct {
    bool analyze;
    int lookahead;
    const char *table;
    bool items;
    const char *transform;
    bool descent;
    bool interpret;
    bool steps;         /* only with `interpret` */
    const char *method; /* of --steps=METHOD */
    bool all_parses;    /* only with `interpret` */
} Questions;

static inline bool has_questions(const Questions *questions)
{
    return questions->analyze || questions->lookahead || questions->table || questions->items ||
           questions->transform || questions->descent || questions->interpret;
}

/* Reports unknown methods, and questions that do not go together. */
void check_questions(const Questions *questions, Diagnostics *diagnostics, Arena *arena);

/* For questions that passed that check. A "no", a conflict or a rejected sentence is an answer, and
 * no error. */
void answer_questions(const Questions *questions, const Grammar *grammar, bool is_from_book,
                      Diagnostics *diagnostics, Arena *arena);

#endif
