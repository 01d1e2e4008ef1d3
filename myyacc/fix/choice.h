/* Runs the parsers from before and after a fix on the same sentences, to show what it changes. */
#ifndef MYYACC_FIX_CHOICE_H
#define MYYACC_FIX_CHOICE_H

#include "myyacc/explain/blame.h"
#include "myyacc/explain/explain.h"
#include "myyacc/fix/correspondence.h"

typedef struct {
    const Explanations *explanations;
    Recognizer old, new;
    const SymbolId *new_token; /* by old token */
    Arena *arena;
} ParserPair;

ParserPair parser_pair_create(const Explanations *explanations, const ParseTable *new,
                              const Correspondence *correspondence, Arena *arena);

/* The sentence is in the old grammar's tokens. */
Blame blame_afterwards(ParserPair *pair, IntVector sentence);

/* Finds a sentence whose tree changes because the old conflicts are now settled otherwise, and
 * returns NULL. Otherwise returns what is wrong, as words that can follow "would". */
const char *check_choice(ParserPair *pair, const ConflictList *reversed, TreeChange *change,
                         Arena *arena);

#endif
