#include "myyacc/lr/lalr.h"

/* Read(p, A) depends only on where the goto leads, so it is worked out for states. */
Bitset *read_sets(const Automaton *automaton, Arena *arena)
{
    const Grammar *grammar = automaton->grammar;
    Arena *scratch = arena_create();
    Bitset *of_state = bitset_create_array(scratch, automaton->state_count, grammar->token_count);
    EdgeList reads = {0};
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        if (is_token(grammar, state->accessing_symbol))
            continue;
        add_symbols(of_state[id], state->shifts);
        for (int i = 0; i < state->gotos.count; i++)
            if (grammar->symbols[state->gotos.at[i].symbol].nullable)
                VECTOR_PUSH(scratch, &reads, (Edge){id, state->gotos.at[i].target});
    }
    close_over_edges(of_state, automaton->state_count, &reads);

    Bitset *of_goto = bitset_create_array(arena, automaton->goto_count, grammar->token_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->gotos.count; i++)
            bitset_copy(of_goto[state->first_goto + i], of_state[state->gotos.at[i].target]);
    }
    arena_destroy(scratch);
    return of_goto;
}

/* By SymbolId: the rules of a nonterminal that end in a nonterminal, as only those can give an
 * `includes` edge. It leaves out the long lists of keywords. */
static Relation rules_ending_in_nonterminal(const Grammar *grammar, Arena *arena)
{
    EdgeList edges = {0};
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (rule->length > 0 && !is_token(grammar, last_symbol(rule)))
            VECTOR_PUSH(arena, &edges, (Edge){rule->lhs, id});
    }
    return relation_from_edges(&edges, grammar->symbol_count, arena);
}

/* Walks a rule from the state where the goto on its left-hand side starts. */
static void add_includes(const Automaton *automaton, StateId from, GotoId lhs_goto, RuleId rule,
                         EdgeList *includes, Arena *arena)
{
    const Item *item = &automaton->items.at[automaton->items.first_of_rule[rule]];
    for (StateId state = from; item->next != NO_SYMBOL; item++) {
        if (item->tail_nullable && !is_token(automaton->grammar, item->next))
            VECTOR_PUSH(arena, includes,
                        (Edge){goto_on(&automaton->states[state], item->next), lhs_goto});
        if (item[1].next != NO_SYMBOL)
            state = successor(automaton, state, item->next);
    }
}

Bitset *follow_sets(const Automaton *automaton, Arena *arena)
{
    Arena *scratch = arena_create();
    Relation rules = rules_ending_in_nonterminal(automaton->grammar, scratch);
    EdgeList includes = {0};
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->gotos.count; i++) {
            const SymbolId lhs = state->gotos.at[i].symbol;
            RELATED_FOR_EACH (rule, &rules, lhs)
                add_includes(automaton, id, state->first_goto + i, rule, &includes, scratch);
        }
    }
    Bitset *follow = read_sets(automaton, arena);
    close_over_edges(follow, automaton->goto_count, &includes);
    arena_destroy(scratch);
    return follow;
}

/* The lookback relation is by far the largest, so it is applied as it is found and never stored. */
typedef struct {
    const Automaton *automaton;
    const Bitset *follow;  /* by GotoId */
    const bool *is_wanted; /* by RuleId: whether some state needs lookaheads for it */
    Bitset *lookaheads;    /* by ReductionId */
    DefaultReductions policy;
} Lookback;

static void look_back_to(const Lookback *lookback, StateId from, SymbolId lhs, Bitset follow)
{
    const Automaton *automaton = lookback->automaton;
    const Grammar *grammar = automaton->grammar;
    const Symbol *symbol = &grammar->symbols[lhs];
    for (int i = 0; i < symbol->rule_count; i++) {
        if (!lookback->is_wanted[symbol->rules[i]])
            continue;
        const Rule *rule = &grammar->rules[symbol->rules[i]];
        StateId id = from;
        for (int k = 0; k < rule->length; k++)
            id = successor(automaton, id, rule->rhs[k]);
        const State *state = &automaton->states[id];
        if (needs_lookahead(grammar, state, lookback->policy))
            bitset_union(lookback->lookaheads[reduction_by(state, symbol->rules[i])], follow);
    }
}

static const bool *rules_needing_lookahead(const Automaton *automaton, DefaultReductions policy,
                                           Arena *arena)
{
    bool *needs = NEW_ARRAY(arena, bool, automaton->grammar->rule_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        if (needs_lookahead(automaton->grammar, state, policy))
            for (int i = 0; i < state->reduction_count; i++)
                needs[state->reductions[i]] = true;
    }
    return needs;
}

Lookaheads lalr_lookaheads(const Automaton *automaton, DefaultReductions policy, Arena *arena)
{
    Arena *scratch = arena_create();
    Lookback lookback = {
        .automaton = automaton,
        .follow = follow_sets(automaton, scratch),
        .is_wanted = rules_needing_lookahead(automaton, policy, scratch),
        .lookaheads =
            bitset_create_array(arena, automaton->reduction_count, automaton->grammar->token_count),
        .policy = policy,
    };
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->gotos.count; i++)
            look_back_to(&lookback, id, state->gotos.at[i].symbol,
                         lookback.follow[state->first_goto + i]);
    }
    arena_destroy(scratch);
    return (Lookaheads){lookback.lookaheads};
}

static void spread_along_rule(const Automaton *automaton, StateId from, RuleId rule, Bitset follow,
                              Bitset *lookaheads)
{
    const Item *items = automaton->items.at;
    for (ItemId item = automaton->items.first_of_rule[rule]; items[item].next != NO_SYMBOL;
         item++) {
        from = successor(automaton, from, items[item].next);
        const State *state = &automaton->states[from];
        bitset_union(lookaheads[state->first_kernel_item + kernel_index(state, item + 1)], follow);
    }
}

Bitset *kernel_lookaheads(const Automaton *automaton, Arena *arena)
{
    const Grammar *grammar = automaton->grammar;
    Arena *scratch = arena_create();
    const Bitset *follow = follow_sets(automaton, scratch);
    Bitset *lookaheads =
        bitset_create_array(arena, automaton->kernel_item_count, grammar->token_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->gotos.count; i++) {
            const Symbol *lhs = &grammar->symbols[state->gotos.at[i].symbol];
            for (int k = 0; k < lhs->rule_count; k++)
                spread_along_rule(automaton, id, lhs->rules[k], follow[state->first_goto + i],
                                  lookaheads);
        }
    }
    arena_destroy(scratch);
    return lookaheads;
}

Bitset item_lookaheads(const Automaton *automaton, const State *state, ItemId item,
                       const Bitset *of_goto, const Bitset *of_kernel_item)
{
    const GotoId source = goto_of_item(automaton, state, item);
    return source != NO_GOTO ? of_goto[source]
                             : of_kernel_item[state->first_kernel_item + kernel_index(state, item)];
}
