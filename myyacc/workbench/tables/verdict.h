/* Whether a grammar is in a class, and if not, the first few reasons. */
#ifndef MYYACC_WORKBENCH_TABLES_VERDICT_H
#define MYYACC_WORKBENCH_TABLES_VERDICT_H

#include "common/grid.h"
#include "common/interner.h"
#include "myyacc/grammar/grammar.h"

enum { FEW_REASONS = 4 };

typedef struct {
    const char *title; /* of the class */
    Interner reasons;  /* a line each; none means yes */
    int max_reasons;
    bool has_more;
    const char *table; /* the KIND of a --table that marks the others, or NULL */
    Arena *arena;
} ClassVerdict;

ClassVerdict verdict_create(const char *title, int max_reasons, Arena *arena);

/* A reason that is there already is not added again. */
void add_reason(ClassVerdict *verdict, const char *format, ...) PRINTF_LIKE(2, 3);

static inline bool is_yes(const ClassVerdict *verdict)
{
    return interner_count(&verdict->reasons) == 0;
}

/* "[e: e '-' t]", for a reason. */
const char *cited_rule(const Grammar *grammar, RuleId rule, Arena *arena);
/* "[a: x] or [b: x]", and of many the first few. */
const char *cited_rules(const Grammar *grammar, const RuleId *rules, int count, Arena *arena);

/* Adds a reason if some rule, but for those of $accept, has the end of the input in it. */
void check_no_end_in_rules(ClassVerdict *verdict, const Grammar *grammar);

/* "LL(1): no", with the reasons in a second column. */
void add_verdict(Grid *grid, const ClassVerdict *verdict);
void write_verdict(Text *out, const ClassVerdict *verdict);

#endif
