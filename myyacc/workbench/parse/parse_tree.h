/* A parse tree, as its nodes in postorder: the order of an LR parser's shifts and reductions.
 * The last node is the reduction by the rule of $accept. */
#ifndef MYYACC_WORKBENCH_PARSE_PARSE_TREE_H
#define MYYACC_WORKBENCH_PARSE_PARSE_TREE_H

#include "common/console.h"
#include "myyacc/grammar/grammar.h"

/* Empty rules can give a short sentence a tree of exponential size. */
static inline int max_tree_nodes(const Grammar *grammar)
{
    return grammar->settings->limits.nodes;
}

typedef struct {
    SymbolId symbol;
    RuleId rule;      /* NO_RULE for a token */
    SymbolId keyword; /* that has fallen back to this token, or NO_FALLBACK */
} TreeNode;

typedef VECTOR(TreeNode) ParseTree;

/* How many nodes the two have alike, from the start. */
int nodes_in_common(const ParseTree *a, const ParseTree *b);

/* Draws the tree of the start symbol as an outline, a node to a line. */
void draw_parse_tree(Console *console, const ParseTree *tree, const Grammar *grammar, Arena *arena);

#endif
