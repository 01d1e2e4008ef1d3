/* The ways in which a stack can end in a given state, discovered from the top down.
 *
 * A prefix is some symbols, with the set of all states from which they lead to the top state. To
 * keep sets in place of single states is what makes the search for ambiguities fast: an expression
 * can start in hundreds of states, and it matters in which only at the very end.
 */
#ifndef MYYACC_EXPLAIN_PREFIXES_H
#define MYYACC_EXPLAIN_PREFIXES_H

#include "common/interner.h"
#include "myyacc/explain/survey.h"
#include "myyacc/lr/sorter.h"

typedef int32_t PrefixId;
typedef int32_t StateSetId;

typedef struct {
    PrefixId shorter; /* without `symbol`; an empty prefix names itself */
    SymbolId symbol;  /* the lowest on the stack */
    int length;
    Cost cost;
    StateSetId starts;
} Prefix;

/* Where a nonterminal can stand, if it starts in one of a set of states. */
typedef struct {
    const ItemId *items; /* with the nonterminal after the dot */
    int count;
    Bitset follow;
} Parents;

/* Everything is remembered, and serves the later searches too. */
typedef struct {
    const Survey *survey;
    Arena *arena;
    int64_t work; /* states looked at */
    Interner state_sets;
    Interner prefix_keys;
    VECTOR(Prefix) prefixes;
    Interner step_keys; /* (set, symbol) */
    VECTOR(StateSetId) sets_before;
    Interner parent_keys; /* (set, nonterminal) */
    VECTOR(Parents) parents;
    int32_t *sorted;
    Sorter state_sorter, item_sorter;
} Prefixes;

Prefixes prefixes_create(const Survey *survey, Arena *arena);

PrefixId empty_prefix(Prefixes *prefixes, StateId top);

/* The prefix with the symbols before the item's dot put below it. */
PrefixId extend_prefix(Prefixes *prefixes, PrefixId prefix, ItemId item);

/* Whether extend_prefix would agree with `other` wherever both have a symbol. The two prefixes
 * must agree so far. */
bool extension_agrees(const Prefixes *prefixes, PrefixId prefix, ItemId item, PrefixId other);

Parents parents_of(Prefixes *prefixes, PrefixId prefix, SymbolId nonterminal);

/* Of the states where the prefix can start with that nonterminal, and `token` can follow it unless
 * that is NO_SYMBOL, the nearest to state 0. NO_STATE if there is none. */
StateId nearest_start(const Prefixes *prefixes, PrefixId prefix, SymbolId nonterminal,
                      SymbolId token);

#endif
