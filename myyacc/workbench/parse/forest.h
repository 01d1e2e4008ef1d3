/* A shared packed parse forest: all the parses of a sentence, with their common parts shared.
 *
 * A node stands for a stretch of the input and what derives it: a symbol, or the first few symbols
 * of a rule. It has a packed node for each way in which that can be done, and a node without any is
 * a token or the start of a rule. The first uses only older nodes, so to take first ones always
 * leads to a finite tree. Others may form cycles, and then the parses are infinitely many.
 */
#ifndef MYYACC_WORKBENCH_PARSE_FOREST_H
#define MYYACC_WORKBENCH_PARSE_FOREST_H

#include "myyacc/workbench/parse/parse_tree.h"

typedef int32_t ForestNodeId;
typedef int32_t PackedNodeId;

enum { NO_NODE = -1, NO_PACKED_NODE = -1 };

/* For a nonterminal, `left` is a whole rule. For part of a rule, `right` is the last symbol and
 * `left` is the part before it. */
typedef struct {
    ForestNodeId left, right;
    PackedNodeId next;
} PackedNode;

typedef struct {
    SymbolId symbol; /* NO_SYMBOL for part of a rule */
    RuleId rule;     /* of which it is part, or NO_RULE */
    PackedNodeId first_packed;
} ForestNode;

typedef struct {
    VECTOR(ForestNode) nodes;
    VECTOR(PackedNode) packed_nodes;
    ForestNodeId root; /* of $accept; NO_NODE if there is no parse */
    Arena *arena;
} Forest;

ForestNodeId forest_add_node(Forest *forest, SymbolId symbol, RuleId rule);
void forest_add_packed_node(Forest *forest, ForestNodeId node, ForestNodeId left,
                            ForestNodeId right);

/* "1", "42", "at least 10^360" or "infinitely many". */
const char *count_parses(const Forest *forest, Arena *arena);

/* Goes through the parses as an odometer does, whose wheels are the packed nodes taken. */
typedef struct {
    const Forest *forest;
    VECTOR(PackedNodeId) choices; /* that the next tree starts with */
    bool is_done;
    Arena *arena;
} ParseCursor;

ParseCursor parse_cursor(const Forest *forest, Arena *arena);

/* For a cursor that is not done. The tree is empty if it would have more than that many nodes. */
ParseTree next_parse(ParseCursor *cursor, int max_nodes);

#endif
