/* Random grammars, with conflicts but without a way to loop.
 *
 * Until a rule has had a token, it names only later nonterminals, or its own in first place with
 * a token to come. So no parser, LR or GLR, can reduce for ever without shifting. The first rule
 * of each nonterminal names only tokens and later nonterminals, so each derives a sentence,
 * and it names the next one, so none is useless: bison loses LR(1) lookaheads if one is.
 */
#ifndef TESTS_DIFFERENTIAL_GRAMMAR_H
#define TESTS_DIFFERENTIAL_GRAMMAR_H

#include "tests/differential/dice.h"

#include <stdio.h>

enum { MAX_TOKENS = 9, MAX_NONTERMINALS = 8, MAX_RULES = 5, MAX_ITEMS = 5, NO_TOKEN = -1 };

typedef enum { ITEM_TOKEN, ITEM_NONTERMINAL, ITEM_ERROR, ITEM_ACTION } ItemKind;

typedef struct {
    ItemKind kind;
    int index; /* of the token or the nonterminal */
} Item;

typedef struct {
    Item items[MAX_ITEMS];
    int length;
    int precedence_token; /* for %prec, or NO_TOKEN */
} Rule;

typedef struct {
    Rule rules[MAX_RULES];
    int rule_count;
    bool has_value;
} Nonterminal;

typedef struct {
    Nonterminal nonterminals[MAX_NONTERMINALS]; /* the first is the start symbol */
    int nonterminal_count;
    int token_count;
} Grammar;

Grammar grammar_random(Dice *dice);

/* Prints a line of token indices: a sentence, or one with tokens lost, added and changed.
 * Damage may use the indices of two more tokens than the grammar has. */
void grammar_print_sentence(const Grammar *grammar, bool damaged, Dice *dice, FILE *out);

#endif
