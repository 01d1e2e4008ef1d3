/* Earley's algorithm (1970), which parses by any grammar and knows nothing of precedence.
 * A keyword falls back where no item waits for it. */
#ifndef MYYACC_WORKBENCH_PARSE_EARLEY_H
#define MYYACC_WORKBENCH_PARSE_EARLEY_H

#include "common/bitset.h"
#include "myyacc/workbench/parse/forest.h"
#include "myyacc/workbench/parse/sentence.h"

/* Nodes of both kinds. Ambiguity can make them cubic in the length of the sentence. */
static inline int max_forest_size(const Grammar *grammar)
{
    return 4 * max_tree_nodes(grammar);
}

typedef struct {
    Forest forest;
    bool is_too_large; /* and then the rest means nothing */
    /* If the forest has no root: the first token that no sentence has there, and those that fit. */
    int error_position;
    Bitset expected;
} EarleyResult;

EarleyResult earley_parse(const Grammar *grammar, const Sentence *sentence, Arena *arena);

/* In the set at `position`: a rule with a dot, which began at `origin`. */
typedef struct {
    int position;
    RuleId rule;
    int dot;
    int origin;
} EarleyItem;

typedef VECTOR(EarleyItem) EarleyItems;

/* The same, and it adds each item to the list, if there is one, in the order found. */
EarleyResult earley_parse_with_items(const Grammar *grammar, const Sentence *sentence,
                                     EarleyItems *items, Arena *arena);

#endif
