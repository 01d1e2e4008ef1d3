/* How a person types a grammar's tokens: by name, literal or alias, with or without the quotes.
 *
 * The examples of conflicts are written in these spellings, and the interpreter reads them.
 */
#ifndef MYYACC_GRAMMAR_VOCABULARY_H
#define MYYACC_GRAMMAR_VOCABULARY_H

#include "common/interner.h"
#include "myyacc/grammar/grammar.h"

/* No spelling means two tokens. */
typedef struct {
    const Grammar *grammar;
    Interner spellings;
    VECTOR(SymbolId) tokens; /* by spelling */
    int longest;
} Vocabulary;

Vocabulary vocabulary_of(const Grammar *grammar, Arena *arena);

/* NO_SYMBOL if the bytes are no spelling. */
SymbolId token_spelled(const Vocabulary *vocabulary, const char *bytes, int length);

/* The token's name, without its quotes if it has no escape and still means that token. */
const char *plain_spelling(const Vocabulary *vocabulary, SymbolId token, Arena *arena);

/* The same within a sentence, where the token that selects one of several start symbols is
 * "name:". */
const char *typed_word(const Vocabulary *vocabulary, SymbolId token, Arena *arena);

/* "NUM + NUM", or "(no tokens)". */
const char *sentence_text(const Vocabulary *vocabulary, IntVector tokens, Arena *arena);

#endif
