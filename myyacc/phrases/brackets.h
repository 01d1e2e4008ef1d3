/* The brackets of a grammar, and the states that open and close them.
 *
 * An opener and a closer stand in one rule. ( ) [ ] { } are known by their looks, and so are words
 * such as `end` and `fi`, which close the keyword that starts their rule. Two other tokens are a
 * pair if neither occurs without the other and the rule can nest between them.
 */
#ifndef MYYACC_PHRASES_BRACKETS_H
#define MYYACC_PHRASES_BRACKETS_H

#include "myyacc/lr/table.h"
#include "myyacc/phrases/kinship.h"

/* What the symbol that leads to a state does. All zeros mean nothing. */
typedef struct {
    SymbolId opener; /* if it opens a bracket: the token that it is, or stands for */
    SymbolId closer; /* the token that closes it */
    int span;        /* if it closes one: the symbols back to the opener, or UNKNOWN_SPAN */
} Bracket;

enum { UNKNOWN_SPAN = -1 };

/* By StateId. */
const Bracket *find_brackets(const ParseTable *table, const Kinship *kinship, Arena *arena);

#endif
