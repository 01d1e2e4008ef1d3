#include "myyacc/workbench/parse/parse_tree.h"

/* Deeper nodes are indented no further, and give their depth as a number. */
enum { MAX_INDENT = 60 };

enum { EMPTY_LEAF = -1 };

typedef struct {
    int node; /* an index in the tree, or EMPTY_LEAF */
    int depth;
    bool is_last_child;
} Line;

int nodes_in_common(const ParseTree *a, const ParseTree *b)
{
    int count = 0;
    while (count < a->count && count < b->count && a->items[count].rule == b->items[count].rule &&
           a->items[count].symbol == b->items[count].symbol)
        count++;
    return count;
}

static int child_count(const Grammar *grammar, TreeNode node)
{
    return node.rule == NO_RULE ? 0 : grammar->rules[node.rule].length;
}

/* For each node, the one just before its subtree, which is its left sibling if it has any. */
static const int *find_predecessors(const ParseTree *tree, const Grammar *grammar, Arena *arena)
{
    int *before = NEW_ARRAY(arena, int, tree->count);
    for (int node = 0; node < tree->count; node++) {
        before[node] = node - 1;
        for (int i = child_count(grammar, tree->items[node]); i > 0; i--)
            before[node] = before[before[node]];
    }
    return before;
}

/* `has_more` tells, by depth, whether the ancestor there has a sibling still to come. */
static void draw_guides(Text *out, Line line, bool has_more[MAX_INDENT])
{
    for (int depth = 1; depth < line.depth && depth < MAX_INDENT; depth++)
        text_add(out, has_more[depth] ? "|  " : "   ");
    if (line.depth >= MAX_INDENT) {
        text_format(out, "(depth %d) ", line.depth);
    } else if (line.depth > 0) {
        text_add(out, line.is_last_child ? "`- " : "|- ");
        has_more[line.depth] = !line.is_last_child;
    }
}

void draw_parse_tree(Console *console, const ParseTree *tree, const Grammar *grammar, Arena *arena)
{
    const int *before = find_predecessors(tree, grammar, arena);
    bool has_more[MAX_INDENT] = {false};
    VECTOR(Line) pending = {0};
    int end_token = tree->count - 2;
    VECTOR_PUSH(arena, &pending, (Line){before[end_token], 0, true});
    while (pending.count > 0 && console_flush_if_full(console)) {
        Line line = VECTOR_POP(&pending);
        draw_guides(&console->out, line, has_more);
        if (line.node == EMPTY_LEAF) {
            text_add(&console->out, "%empty\n");
            continue;
        }
        TreeNode node = tree->items[line.node];
        if (node.keyword != NO_FALLBACK)
            text_format(&console->out, "%s as ", grammar->symbols[node.keyword].name);
        text_format(&console->out, "%s\n", grammar->symbols[node.symbol].name);
        int count = child_count(grammar, node);
        if (count == 0 && node.rule != NO_RULE)
            VECTOR_PUSH(arena, &pending, (Line){EMPTY_LEAF, line.depth + 1, true});
        for (int i = 0, child = line.node - 1; i < count; i++, child = before[child])
            VECTOR_PUSH(arena, &pending, (Line){child, line.depth + 1, i == 0});
    }
}
