/* A tree from $accept down, with a point in it where a conflict arises.
 *
 * What is left of the point is the parser's stack, so none of it is expanded. Symbols to the right
 * are expanded only as far as the example needs.
 */
#ifndef MYYACC_EXPLAIN_DERIVATION_H
#define MYYACC_EXPLAIN_DERIVATION_H

#include "myyacc/explain/shortest.h"

/* What becomes of a symbol: the RuleId that expands it, or one of these. */
typedef int32_t Choice;
enum { STAYS = NO_RULE, VANISHES = -2 /* it derives the empty string, in one step or more */ };

typedef struct {
    SymbolId symbol; /* NO_SYMBOL for the point, which is an extra child of its parent */
    Choice choice;
    int depth;
} Node;

typedef struct {
    const Node *nodes; /* in preorder */
    int count;
    int focus, focus_end; /* the nodes of the subtree that is worth showing */
} Derivation;

/* A derivation while it is built, from the point outwards. */
typedef struct {
    /* The items on the way from the point to the root. The dot of the first is the point; that of
     * each later one is before the left-hand side of the one before. */
    VECTOR(ItemId) spine;
    VECTOR(Choice) choices; /* for the nodes right of the point, in preorder; the rest stay */
} Outline;

/* Adds the choices that make a symbol start with the token of `corners`. */
void choose_corners(Outline *outline, const Shortest *shortest, const LeftCorners *corners,
                    SymbolId symbol, Arena *arena);

/* Adds the same choice `count` times. */
void choose_many(Outline *outline, Choice choice, int count, Arena *arena);

/* The whole tree. `focus` is the index in the spine of the rule whose subtree is worth showing. */
Derivation derive(const Shortest *shortest, const Outline *outline, int focus, Arena *arena);

/* Whether the node is drawn with ε under it. */
static inline bool derives_nothing(const Grammar *grammar, const Node *node)
{
    return node->choice == VANISHES ||
           (node->choice != STAYS && grammar->rules[node->choice].length == 0);
}

/* Whether the two are trees of one sentence, with the point in one place. */
bool have_same_leaves(const Derivation *a, const Derivation *b);

/* The sentence of a tree, as spell_symbols gives it, with NO_SYMBOL for the point. */
IntVector spell_out(const Shortest *shortest, const Derivation *derivation, int limit,
                    Arena *arena);

/* Whether a scanner could return them all: `error`, for one, is no input. */
bool is_typable(IntVector tokens);

#endif
