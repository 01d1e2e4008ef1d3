/* What a parser's messages call its symbols, and what their names give away about them.
 *
 * A phrase is the inside of a C string literal, with its escapes, as an alias is.
 */
#ifndef MYYACC_PHRASES_WORDS_H
#define MYYACC_PHRASES_WORDS_H

#include "myyacc/grammar/grammar.h"

/* '+', 'begin', number, NUM, end of line */
const char *token_phrase(const Symbol *token, Arena *arena);

/* The same after "expected", where a number has its article. */
const char *expected_token_phrase(const Symbol *token, Arena *arena);

/* How the token is probably typed, in lower case: "(" for '(' and for LPAREN, "end" for KW_END. */
const char *token_spelling(const Symbol *token, Arena *arena);

/* Whether the token has a value or the name of a kind, as a number has, and not one spelling. */
bool is_token_class(const Symbol *token, Arena *arena);

bool is_separator(const char *spelling);

/* "binary expression" for BinaryExpr, or NULL for a symbol that the grammar's author did not name.
 */
const char *nonterminal_words(const Symbol *nonterminal, Arena *arena);

/* Whether the words are those of a list or an option, which is better told by what it holds. */
bool names_container(const char *words);

/* What %nterm gave, with an article if it needs one. */
const char *given_phrase(const Symbol *nonterminal, Arena *arena);

const char *with_article(const char *words, Arena *arena);

/* Whether the word is in a list with a blank after each. */
bool is_among(const char *word, const char *list);

#endif
