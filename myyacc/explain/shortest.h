/* The shortest strings of tokens that symbols derive, after Knuth (1977). */
#ifndef MYYACC_EXPLAIN_SHORTEST_H
#define MYYACC_EXPLAIN_SHORTEST_H

#include "myyacc/explain/cost.h"
#include "myyacc/grammar/digraph.h"
#include "myyacc/lr/items.h"

/* A node of a tree costs 1, so fewer tokens count for more than a simpler tree. Nobody can type
 * `error`, so examples avoid it. */
enum { TOKEN_COST = 8, ERROR_TOKEN_COST = 20 * TOKEN_COST };

typedef struct {
    const Grammar *grammar;
    Items items;
    const Cost *of_symbol; /* 0 exactly for the nullable */
    const RuleId *rule;    /* by nonterminal: the first step of its shortest derivation */
    const Cost *of_rest;   /* by ItemId: of the symbols from the dot on */
    Relation uses;         /* relates each symbol to the items that have it after the dot */
} Shortest;

Shortest find_shortest(const Grammar *grammar, Items items, Arena *arena);

/* The fewest tokens that a symbol derives, or for a long one a few less. $end counts for none. */
Cost length_of_symbol(const Shortest *shortest, SymbolId symbol);

/* The same, for the symbols from the dot on. */
Cost length_of_rest(const Shortest *shortest, ItemId item);

/* The cost of the symbols before the dot. */
Cost cost_before(const Shortest *shortest, ItemId item);

/* Replaces each nonterminal by its shortest string, and drops a final $end. It stops after `limit`
 * tokens. A NO_SYMBOL is kept, as a token is. */
IntVector spell_symbols(const Shortest *shortest, IntVector symbols, int limit, Arena *arena);

/* The shortest strings that start with one given token. Each comes from a chain of left corners:
 * symbols that stand first in their rule, or after nullable ones. Both arrays are by SymbolId. */
typedef struct {
    SymbolId token;
    const Cost *of_symbol; /* or NO_COST */
    const ItemId *item;    /* the rule to take, with the dot before the next corner */
} LeftCorners;

LeftCorners find_left_corners(const Shortest *shortest, SymbolId token, Arena *arena);

/* The item from `item` on, past nullable symbols only, whose next symbol best supplies the token,
 * or NO_ITEM. `*cost` becomes that of the rest of the rule. */
ItemId best_corner(const Shortest *shortest, const LeftCorners *corners, ItemId item, Cost *cost);

#endif
