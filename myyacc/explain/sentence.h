/* A sentence in the words that --interpret takes. */
#ifndef MYYACC_EXPLAIN_SENTENCE_H
#define MYYACC_EXPLAIN_SENTENCE_H

#include "myyacc/grammar/vocabulary.h"

/* One for each token. That which selects one of several start symbols is "name:". */
StringVector sentence_words(const Vocabulary *vocabulary, IntVector tokens, Arena *arena);

/* "NUM + NUM", or "(no tokens)". */
const char *sentence_text(const Vocabulary *vocabulary, IntVector tokens, Arena *arena);

#endif
