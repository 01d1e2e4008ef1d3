/* The three methods of parsing by precedence. */
#ifndef MYYACC_WORKBENCH_PRECEDENCE_METHODS_H
#define MYYACC_WORKBENCH_PRECEDENCE_METHODS_H

#include "common/diagnostics.h"
#include "myyacc/workbench/precedence/relations.h"

typedef enum { OPERATOR_PRECEDENCE, SIMPLE_PRECEDENCE, WEAK_PRECEDENCE } PrecedenceKind;

typedef struct {
    const char *option; /* as in --table=weak */
    const char *title;
    PrecedenceKind kind;
} PrecedenceMethod;

enum { PRECEDENCE_METHOD_COUNT = 3 };
extern const PrecedenceMethod precedence_methods[PRECEDENCE_METHOD_COUNT];

/* By its option, or NULL. */
const PrecedenceMethod *find_precedence_method(const char *name);

typedef struct {
    PrecedenceKind kind;
    PrecedenceRelations relations; /* of size 0 if the rules have a form for which there are none */
    ClassVerdict verdict;
} PrecedenceTable;

/* NULL if it would have more cells than --max-expansions. */
const PrecedenceTable *build_precedence_table(const Grammar *grammar,
                                              const PrecedenceMethod *method, Arena *arena);

void report_too_many_relations(const Grammar *grammar, Diagnostics *diagnostics);

#endif
