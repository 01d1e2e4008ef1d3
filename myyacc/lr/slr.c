#include "myyacc/lr/slr.h"

const Bitset *first_of_symbols(const Grammar *grammar, Arena *arena)
{
    Bitset *first = bitset_create_array(arena, grammar->symbol_count, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        bitset_add(first[token], token);
    EdgeList starts_with = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        for (int i = 0; i < rule->length; i++) {
            VECTOR_PUSH(arena, &starts_with, (Edge){rule->lhs, rule->rhs[i]});
            if (!grammar->symbols[rule->rhs[i]].nullable)
                break;
        }
    }
    close_over_edges(first, grammar->symbol_count, &starts_with);
    return first;
}

const Bitset *follow_of_symbols(const Grammar *grammar, Arena *arena)
{
    const Bitset *first = first_of_symbols(grammar, arena);
    Bitset *follow = bitset_create_array(arena, grammar->symbol_count, grammar->token_count);
    Bitset first_of_tail = bitset_create(arena, grammar->token_count);
    EdgeList ends = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        bool tail_nullable = true;
        bitset_clear(first_of_tail);
        for (int i = rule->length - 1; i >= 0; i--) {
            SymbolId symbol = rule->rhs[i];
            if (!is_token(grammar, symbol)) {
                bitset_union(follow[symbol], first_of_tail);
                if (tail_nullable)
                    VECTOR_PUSH(arena, &ends, (Edge){symbol, rule->lhs});
            }
            if (!grammar->symbols[symbol].nullable) {
                tail_nullable = false;
                bitset_clear(first_of_tail);
            }
            bitset_union(first_of_tail, first[symbol]);
        }
    }
    close_over_edges(follow, grammar->symbol_count, &ends);
    return follow;
}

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
