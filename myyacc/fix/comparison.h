/* Compares the parsers of two grammars that correspond, in every state.
 *
 * Wherever a nonterminal can start, the old parser is taken through the script of each new rule,
 * and the new parser through the rule itself. A parser builds a tree exactly if it makes each of
 * the tree's moves. So if the new one refuses no move where the old one made all of its own, it
 * builds every tree that the old one did. That is a proof, for sentences of any length.
 */
#ifndef MYYACC_FIX_COMPARISON_H
#define MYYACC_FIX_COMPARISON_H

#include "myyacc/explain/conflicts.h"
#include "myyacc/fix/correspondence.h"

/* What became of an old conflict. It may have several of these fates, in different contexts. */
typedef enum {
    FATE_SILENCED = 1 << 0, /* precedence forbids the action that lost */
    FATE_REVERSED = 1 << 1  /* precedence forbids the action that won */
} Fate;

typedef struct {
    const unsigned *fates; /* by index among the old conflicts */
    /* Precedence forbids a move that was no conflict's. */
    bool breaks_other_moves;
    /* The new table's conflicts that are still to be removed: a target in a new form, or one that
     * overrules a move which the old parser made. */
    ConflictList open;
} Comparison;

/* `conflicts` are all those of the old table, and `is_target` marks those that should be gone. */
Comparison compare_parsers(const ParseTable *old, const ParseTable *new,
                           const Correspondence *correspondence, const ConflictList *conflicts,
                           const bool *is_target, Arena *arena);

#endif
