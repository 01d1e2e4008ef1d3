/* What the command line asks of the workbench. */
#ifndef MYYACC_WORKBENCH_QUESTIONS_H
#define MYYACC_WORKBENCH_QUESTIONS_H

#include <stdbool.h>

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

#endif
