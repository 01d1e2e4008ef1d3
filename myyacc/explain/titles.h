/* What a person would call a cause. */
#ifndef MYYACC_EXPLAIN_TITLES_H
#define MYYACC_EXPLAIN_TITLES_H

#include "myyacc/explain/explanation.h"

const char *title_of(const Survey *survey, const Explanation *explanation, Arena *arena);

/* "a", "a and b", or "a, b and c"; past a few, "a, b, c and 5 more". Each is named once. */
const char *list_symbols(const Grammar *grammar, IntVector symbols, const char *conjunction,
                         Arena *arena);

#endif
