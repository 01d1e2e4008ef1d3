#include "myyacc/lr/slr.h"

#include "myyacc/grammar/sets.h"

/* `of_symbol` gives the lookaheads of all the rules of each nonterminal. */
static Lookaheads lookaheads_by_symbol(const Automaton *automaton, DefaultReductions policy,
                                       const Bitset *of_symbol, Arena *arena)
{
    const Grammar *grammar = automaton->grammar;
    Bitset none = bitset_create(arena, grammar->token_count);
    Bitset *lookaheads = NEW_ARRAY(arena, Bitset, automaton->reduction_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        bool needed = needs_lookahead(grammar, state, policy);
        for (int i = 0; i < state->reduction_count; i++)
            lookaheads[state->first_reduction + i] =
                needed ? of_symbol[grammar->rules[state->reductions[i]].lhs] : none;
    }
    return (Lookaheads){lookaheads};
}

Lookaheads slr_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena)
{
    return lookaheads_by_symbol(automaton, policy, follow_of_symbols(automaton->grammar, arena),
                                arena);
}

Lookaheads lr0_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena)
{
    const Grammar *grammar = automaton->grammar;
    Bitset used = bitset_create(arena, grammar->token_count);
    for (ItemId item = 0; item < automaton->items.count; item++) {
        SymbolId symbol = automaton->items.at[item].next;
        if (symbol != NO_SYMBOL && is_token(grammar, symbol))
            bitset_add(used, symbol);
    }
    Bitset *of_symbol = NEW_ARRAY(arena, Bitset, grammar->symbol_count);
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        of_symbol[symbol] = used;
    return lookaheads_by_symbol(automaton, policy, of_symbol, arena);
}
