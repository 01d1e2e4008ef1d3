#include "myyacc/lr/inheritance.h"

#include "myyacc/lr/lalr.h"

/* Whether the item has a nonterminal after its dot that gets the item's own lookaheads. */
static bool passes_lookaheads_on(const Automaton *lr0, ItemId id)
{
    const Item *item = &lr0->items.at[id];
    return item->next >= lr0->grammar->token_count && item->tail_nullable;
}

/* The `includes` edges that stay inside the state, between indices of its gotos. */
static void find_internal_edges(const Automaton *lr0, const State *state, EdgeList *edges,
                                Arena *arena)
{
    edges->count = 0;
    for (int i = 0; i < state->gotos.count; i++) {
        const Symbol *lhs = &lr0->grammar->symbols[state->gotos.at[i].symbol];
        for (int k = 0; k < lhs->rule_count; k++) {
            ItemId item = lr0->items.first_of_rule[lhs->rules[k]];
            if (passes_lookaheads_on(lr0, item))
                VECTOR_PUSH(arena, edges,
                            (Edge){find_transition(state->gotos, lr0->items.at[item].next), i});
        }
    }
}

Inheritance find_inheritance(const Automaton *lr0, Arena *arena)
{
    Bitset *always = read_sets(lr0, arena);
    Bitset *from_kernel = NEW_ARRAY(arena, Bitset, lr0->goto_count);
    EdgeList edges = {0};
    for (const State *state = lr0->states; state < lr0->states + lr0->state_count; state++) {
        for (int i = 0; i < state->gotos.count; i++)
            from_kernel[state->first_goto + i] = bitset_create(arena, state->kernel_count);
        for (int i = 0; i < state->kernel_count; i++)
            if (passes_lookaheads_on(lr0, state->kernel[i]))
                bitset_add(from_kernel[goto_on(state, lr0->items.at[state->kernel[i]].next)], i);
        find_internal_edges(lr0, state, &edges, arena);
        if (edges.count > 0) {
            close_over_edges(always + state->first_goto, state->gotos.count, &edges);
            close_over_edges(from_kernel + state->first_goto, state->gotos.count, &edges);
        }
    }
    return (Inheritance){always, from_kernel};
}

void goto_lookaheads(const Inheritance *inheritance, GotoId id, const Bitset *of_kernel,
                     Bitset result)
{
    bitset_copy(result, inheritance->always[id]);
    BITSET_FOR_EACH (index, inheritance->from_kernel[id])
        bitset_union(result, of_kernel[index]);
}
