#include "myyacc/explain/derivation.h"

void choose_many(Outline *outline, Choice choice, int count, Arena *arena)
{
    for (int i = 0; i < count; i++)
        VECTOR_PUSH(arena, &outline->choices, choice);
}

void choose_corners(Outline *outline, const Shortest *shortest, const LeftCorners *corners,
                    SymbolId symbol, Arena *arena)
{
    int staying = 1; /* the token, and all that comes after it */
    while (symbol != corners->token) {
        const Item *item = &shortest->items.at[corners->item[symbol]];
        choose_many(outline, item->rule, 1, arena);
        choose_many(outline, VANISHES, item->dot, arena);
        staying += shortest->grammar->rules[item->rule].length - item->dot - 1;
        symbol = item->next;
    }
    choose_many(outline, STAYS, staying, arena);
}

typedef VECTOR(Node) NodeVector;

/* Stacks the symbols of a rule from `first` on, so that they come off in order. */
static void stack_symbols(NodeVector *stack, const Rule *rule, int first, int depth, Arena *arena)
{
    for (int i = rule->length - 1; i >= first; i--)
        VECTOR_PUSH(arena, stack, (Node){rule->rhs[i], STAYS, depth});
}

Derivation derive(const Shortest *shortest, const Outline *outline, int focus, Arena *arena)
{
    const Rule *rules = shortest->grammar->rules;
    Derivation derivation = {0};
    NodeVector nodes = {0};
    NodeVector right = {0}; /* of the point, and not yet among the nodes */
    int depth = 0;
    for (int level = outline->spine.count - 1; level >= 0; level--) {
        const Item *item = &shortest->items.at[outline->spine.items[level]];
        const Rule *rule = &rules[item->rule];
        if (level == focus)
            derivation.focus = nodes.count;
        VECTOR_PUSH(arena, &nodes, (Node){rule->lhs, item->rule, depth++});
        for (int i = 0; i < item->dot; i++)
            VECTOR_PUSH(arena, &nodes, (Node){rule->rhs[i], STAYS, depth});
        stack_symbols(&right, rule, level == 0 ? item->dot : item->dot + 1, depth, arena);
    }
    VECTOR_PUSH(arena, &nodes, (Node){NO_SYMBOL, STAYS, depth});
    for (int next = 0; right.count > 0; next++) {
        Node node = VECTOR_POP(&right);
        if (next < outline->choices.count)
            node.choice = outline->choices.items[next];
        VECTOR_PUSH(arena, &nodes, node);
        if (node.choice >= 0)
            stack_symbols(&right, &rules[node.choice], 0, node.depth + 1, arena);
    }

    derivation.nodes = nodes.items;
    derivation.count = nodes.count;
    derivation.focus_end = derivation.focus + 1;
    while (derivation.focus_end < nodes.count &&
           nodes.items[derivation.focus_end].depth > nodes.items[derivation.focus].depth)
        derivation.focus_end++;
    return derivation;
}

static int next_leaf(const Derivation *derivation, int from)
{
    while (from < derivation->count && derivation->nodes[from].choice != STAYS)
        from++;
    return from;
}

bool have_same_leaves(const Derivation *a, const Derivation *b)
{
    int i = next_leaf(a, 0);
    int k = next_leaf(b, 0);
    for (; i < a->count && k < b->count; i = next_leaf(a, i + 1), k = next_leaf(b, k + 1))
        if (a->nodes[i].symbol != b->nodes[k].symbol)
            return false;
    return i == a->count && k == b->count;
}

IntVector spell_out(const Shortest *shortest, const Derivation *derivation, int limit, Arena *arena)
{
    IntVector leaves = {0};
    for (int i = 0; i < derivation->count; i++)
        if (derivation->nodes[i].choice == STAYS)
            VECTOR_PUSH(arena, &leaves, derivation->nodes[i].symbol);
    return spell_symbols(shortest, leaves, limit, arena);
}

bool is_typable(IntVector tokens)
{
    VECTOR_FOR_EACH (const SymbolId, token, &tokens)
        if (*token <= SYMBOL_UNDEFINED)
            return false;
    return true;
}
