#include "myyacc/workbench/parse/forest.h"

ForestNodeId forest_add_node(Forest *forest, SymbolId symbol, RuleId rule)
{
    VECTOR_PUSH(forest->arena, &forest->nodes, (ForestNode){symbol, rule, NO_PACKED_NODE});
    return forest->nodes.count - 1;
}

void forest_add_packed_node(Forest *forest, ForestNodeId node, ForestNodeId left,
                            ForestNodeId right)
{
    VECTOR_PUSH(forest->arena, &forest->packed_nodes, (PackedNode){left, right, NO_PACKED_NODE});
    PackedNodeId *link = &forest->nodes.items[node].first_packed;
    if (*link != NO_PACKED_NODE) /* the first stays first */
        link = &forest->packed_nodes.items[*link].next;
    VECTOR_LAST(&forest->packed_nodes).next = *link;
    *link = forest->packed_nodes.count - 1;
}

/* Numbers of parses soon outgrow any integer type, so they are kept in decimal limbs, the lowest
 * first. One that needs more than MAX_LIMBS is only known to be that large. */
enum { LIMB_DIGITS = 9, LIMB_BASE = 1000000000, MAX_LIMBS = 40, TOO_MANY_LIMBS = MAX_LIMBS + 1 };

typedef struct {
    const uint32_t *limbs; /* NULL while it is not known */
    int length;
} Count;

typedef struct {
    uint32_t limbs[2 * TOO_MANY_LIMBS];
    int length;
} Sum;

static void add_product(Sum *sum, Count a, Count b)
{
    if (sum->length > MAX_LIMBS || a.length + b.length - 1 > MAX_LIMBS) {
        sum->length = TOO_MANY_LIMBS;
        return;
    }
    for (int i = 0; i < a.length; i++) {
        uint64_t carry = 0;
        int place = i;
        for (int k = 0; k < b.length || carry > 0; k++, place++) {
            carry += sum->limbs[place] + (k < b.length ? (uint64_t)a.limbs[i] * b.limbs[k] : 0);
            sum->limbs[place] = (uint32_t)(carry % LIMB_BASE);
            carry /= LIMB_BASE;
        }
        sum->length = place > sum->length ? place : sum->length;
    }
}

/* From the counts of the node's parts. */
static Count count_of_node(const Forest *forest, ForestNodeId node, const Count *counts,
                           Arena *arena)
{
    static const uint32_t one_limb = 1;
    const Count one = {&one_limb, 1};
    Sum sum = {0};
    for (PackedNodeId id = forest->nodes.items[node].first_packed; id != NO_PACKED_NODE;) {
        const PackedNode *packed = &forest->packed_nodes.items[id];
        add_product(&sum, counts[packed->left],
                    packed->right == NO_NODE ? one : counts[packed->right]);
        id = packed->next;
    }
    if (sum.length == 0)
        return one;
    return (Count){COPY_ARRAY(arena, uint32_t, sum.limbs, sum.length), sum.length};
}

static const char *spell_count(Count count, Arena *arena)
{
    if (count.length > MAX_LIMBS)
        return arena_format(arena, "at least 10^%d", MAX_LIMBS * LIMB_DIGITS);
    Text text = text_create(arena);
    for (int i = count.length - 1; i >= 0; i--)
        text_format(&text, "%0*u", text.length > 0 ? LIMB_DIGITS : 0, (unsigned)count.limbs[i]);
    return text.bytes;
}

typedef struct {
    ForestNodeId node;
    PackedNodeId packed; /* the first whose parts may not be counted yet */
} Visit;

/* A part of the node that is not counted yet, or NO_NODE. */
static ForestNodeId next_uncounted(const Forest *forest, Visit *visit, const Count *counts)
{
    for (; visit->packed != NO_PACKED_NODE;
         visit->packed = forest->packed_nodes.items[visit->packed].next) {
        const PackedNode *packed = &forest->packed_nodes.items[visit->packed];
        if (!counts[packed->left].limbs)
            return packed->left;
        if (packed->right != NO_NODE && !counts[packed->right].limbs)
            return packed->right;
    }
    return NO_NODE;
}

const char *count_parses(const Forest *forest, Arena *arena)
{
    if (forest->root == NO_NODE)
        return "0";
    Count *counts = NEW_ARRAY(arena, Count, forest->nodes.count);
    bool *is_entered = NEW_ARRAY(arena, bool, forest->nodes.count);
    VECTOR(Visit) path = {0};
    for (ForestNodeId next = forest->root; !counts[forest->root].limbs;) {
        if (next != NO_NODE) {
            if (is_entered[next])
                return "infinitely many";
            is_entered[next] = true;
            VECTOR_PUSH(arena, &path, (Visit){next, forest->nodes.items[next].first_packed});
        }
        next = next_uncounted(forest, &VECTOR_LAST(&path), counts);
        if (next == NO_NODE) {
            ForestNodeId node = VECTOR_POP(&path).node;
            counts[node] = count_of_node(forest, node, counts, arena);
        }
    }
    return spell_count(counts[forest->root], arena);
}

ParseCursor parse_cursor(const Forest *forest, Arena *arena)
{
    return (ParseCursor){.forest = forest, .is_done = forest->root == NO_NODE, .arena = arena};
}

/* Turns the last wheel that can still turn, and forgets those after it. */
static void advance(ParseCursor *cursor)
{
    const PackedNode *packed_nodes = cursor->forest->packed_nodes.items;
    while (cursor->choices.count > 0 &&
           packed_nodes[VECTOR_LAST(&cursor->choices)].next == NO_PACKED_NODE)
        cursor->choices.count--;
    cursor->is_done = cursor->choices.count == 0;
    if (!cursor->is_done)
        VECTOR_LAST(&cursor->choices) = packed_nodes[VECTOR_LAST(&cursor->choices)].next;
}

static void reverse(ParseTree *tree)
{
    for (int low = 0, high = tree->count - 1; low < high; low++, high--) {
        TreeNode node = tree->items[low];
        tree->items[low] = tree->items[high];
        tree->items[high] = node;
    }
}

/* A parent comes before its children here, and they come from right to left: postorder reversed. */
ParseTree next_parse(ParseCursor *cursor, int max_nodes)
{
    const Forest *forest = cursor->forest;
    Arena *arena = cursor->arena;
    ParseTree tree = {0};
    VECTOR(ForestNodeId) pending = {0};
    VECTOR_PUSH(arena, &pending, forest->root);
    for (int wheel = 0; pending.count > 0 && tree.count <= max_nodes;) {
        const ForestNode *node = &forest->nodes.items[VECTOR_POP(&pending)];
        RuleId rule = NO_RULE;
        if (node->first_packed != NO_PACKED_NODE) {
            if (wheel == cursor->choices.count)
                VECTOR_PUSH(arena, &cursor->choices, node->first_packed);
            const PackedNode *packed = &forest->packed_nodes.items[cursor->choices.items[wheel++]];
            VECTOR_PUSH(arena, &pending, packed->left);
            if (packed->right != NO_NODE)
                VECTOR_PUSH(arena, &pending, packed->right);
            rule = forest->nodes.items[packed->left].rule;
        }
        if (node->symbol != NO_SYMBOL)
            VECTOR_PUSH(arena, &tree, (TreeNode){node->symbol, rule});
    }
    if (tree.count > max_nodes)
        return (ParseTree){0};
    advance(cursor);
    reverse(&tree);
    return tree;
}
