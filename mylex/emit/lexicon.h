/* Finds the keywords in a DFA, so that a hash table can take the place of their states.
 *
 * An identifier is a state that loops on a set of letters. Keywords put a tree of states in front
 * of it, and a scanner that branches its way through that tree guesses wrong at nearly every step.
 * But every state of the tree goes on with any letter. So whichever way it is taken, the word ends
 * at the first byte that is not a letter, and only the state reached there is in question. It
 * behaves as the identifier's does, except after a finite list of words: the keywords.
 */
#ifndef MYLEX_EMIT_LEXICON_H
#define MYLEX_EMIT_LEXICON_H

#include "mylex/automata/dfa.h"
#include "mylex/emit/byte_test.h"

typedef struct {
    const unsigned char *bytes; /* with the lexicon's `fold` set in each */
    int length;
    StateId state; /* to which it leads */
} Keyword;

/* A hash table, with the arguments for the macros of the runtime's word_hash.h. */
typedef struct {
    int samples;
    uint32_t multiplier;
    int bits;
    int *slots; /* YYL_FIRST_KEYWORD + the index of a keyword, or one of the two lesser values */
} WordHash;

typedef struct {
    StateId identifier;
    ByteSet initials; /* the first bytes of the words that this lexicon decides */
    ByteSet letters;  /* their later bytes */
    int fold;         /* CASE_BIT if case makes no difference, and otherwise 0 */
    VECTOR(Keyword) keywords;

    WordHash hash;
} Lexicon;

/* The words that can be read from a start state. It has no keywords if a table would not pay. */
Lexicon find_lexicon(const Dfa *dfa, StateId start, Arena *arena);

/* Fills the hash table in, and tells whether it parts the keywords well enough to be used. */
bool hash_lexicon(Lexicon *lexicon, Arena *arena);

/* Whether an ASCII byte that is no letter leads on from a keyword, as a quote does from C's L.
 * Other bytes do from all keywords if identifiers are Unicode, and are left to the tables. */
bool keyword_leads_on(const Dfa *dfa, const Lexicon *lexicon, const Keyword *keyword);

bool lexicons_are_equal(const Lexicon *a, const Lexicon *b);

#endif
