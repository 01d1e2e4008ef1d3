/* Grammars for tests: from a string, or small and random. */
#ifndef TESTS_UNIT_MYYACC_RANDOM_GRAMMAR_H
#define TESTS_UNIT_MYYACC_RANDOM_GRAMMAR_H

#include "myyacc/grammar/grammar.h"
#include "tests/unit/suite.h"

/* Reads a whole .y file under the default options, in silence. NULL if it has errors. */
const Grammar *grammar_from_string(const char *text, Arena *arena);

/* Tokens are 'a', 'b'… and nonterminals A, B…. Each declaration and each rule has a line of its
 * own, and a rule's line ends in " ;". The shapes that cause conflicts are made common: empty
 * rules, binary operators, and rules with equal right-hand sides. */
typedef struct {
    const char *text;
    const Grammar *grammar;
} RandomGrammar;

/* `declarations` are whole lines to put first. */
RandomGrammar random_grammar(Random *random, const char *declarations, bool with_precedence,
                             Arena *arena);

#endif
