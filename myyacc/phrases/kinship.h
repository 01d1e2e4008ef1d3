/* How the symbols of a grammar are related, as far as choosing words for them needs it. */
#ifndef MYYACC_PHRASES_KINSHIP_H
#define MYYACC_PHRASES_KINSHIP_H

#include "common/bitset.h"
#include "myyacc/grammar/grammar.h"

/* All are by SymbolId. A set of symbols includes the symbol that it belongs to. */
typedef struct {
    const Bitset *first;   /* the tokens that it starts with, but for those that no input has */
    const Bitset *corners; /* the symbols that it starts with */
    const Bitset *units;   /* the symbols that it can be, by rules of length 1 */
    const int *recursion;  /* equal for two symbols if each can hold the other */
    const char *const *spellings; /* of the tokens: see token_spelling */
} Kinship;

Kinship find_kinship(const Grammar *grammar, Arena *arena);

/* How many of its first symbols a rule can start with, since those before them can be empty. */
int corner_count(const Grammar *grammar, const Rule *rule);

#endif
