/* Sets of words of at most k tokens. A word that reaches $end stops there.
 *
 * Such sets can be exponential in k, so the work on them is paid for out of a budget. Once that is
 * spent, their members mean nothing.
 */
#ifndef MYYACC_WORKBENCH_LOOKAHEAD_WORDS_H
#define MYYACC_WORKBENCH_LOOKAHEAD_WORDS_H

#include "common/interner.h"
#include "myyacc/grammar/grammar.h"

typedef int32_t WordId;
typedef IntVector WordSet; /* of WordIds, in rising order; a set never changes */

typedef struct {
    const Grammar *grammar;
    int k;
    Interner words; /* by WordId: an array of SymbolId */
    long long budget;
    Arena *arena;
} Dictionary;

Dictionary dictionary_create(const Grammar *grammar, int k, Arena *arena);

static inline bool is_exhausted(const Dictionary *dictionary)
{
    return dictionary->budget < 0;
}

WordSet set_of_word(Dictionary *dictionary, const SymbolId *tokens, int length);

/* Each head and then each tail, cut to k tokens. */
WordSet concatenation(Dictionary *dictionary, WordSet heads, WordSet tails);

/* Makes `*target` the union, and tells whether that is larger. */
bool include_words(Dictionary *dictionary, WordSet *target, WordSet source);

bool has_word(WordSet set, WordId word);

/* The members in the order of their tokens, with $end and the empty word last. */
IntVector in_alphabetical_order(const Dictionary *dictionary, WordSet set);

/* "a b", or "%empty". */
void append_word(Text *out, const Dictionary *dictionary, WordId id);
/* "a | a b", as far as the first `most`. */
void append_words(Text *out, const Dictionary *dictionary, WordSet set, int most);

#endif
