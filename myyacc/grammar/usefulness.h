/* A nonterminal is useful if it derives a sentence, and a start symbol reaches it through rules
 * whose symbols all do. A rule is useful if all its symbols are. Each search takes linear time. */
#ifndef MYYACC_GRAMMAR_USEFULNESS_H
#define MYYACC_GRAMMAR_USEFULNESS_H

#include "myyacc/shorthand/shorthand.h"

/* By the ids of a PlainGrammar. */
typedef struct {
    bool *nullable;
    bool *productive;
    bool *symbol_is_useful; /* for a token: some rule or %prec needs it */
    bool *rule_is_useful;
} Usefulness;

/* Warns of useless nonterminals and rules. It is an error if a start symbol is one. */
Usefulness find_useful_parts(const PlainGrammar *plain);

#endif
