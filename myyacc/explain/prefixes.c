#include "myyacc/explain/prefixes.h"

Prefixes prefixes_create(const Survey *survey, Arena *arena)
{
    int state_count = survey->automaton->state_count;
    int item_count = survey->automaton->items.count;
    return (Prefixes){
        .survey = survey,
        .arena = arena,
        .state_sets = interner_create(arena),
        .prefix_keys = interner_create(arena),
        .step_keys = interner_create(arena),
        .parent_keys = interner_create(arena),
        .sorted = NEW_ARRAY(arena, int32_t, state_count > item_count ? state_count : item_count),
        .state_sorter = sorter_create(arena, state_count),
        .item_sorter = sorter_create(arena, item_count),
    };
}

static int intern_pair(Interner *interner, int32_t first, int32_t second)
{
    int32_t key[2] = {first, second};
    return interner_add(interner, key, sizeof key);
}

typedef struct {
    const StateId *at;
    int count;
} StateSet;

static StateSet state_set(const Prefixes *prefixes, StateSetId id)
{
    InternedKey key = interner_key(&prefixes->state_sets, id);
    return (StateSet){key.bytes, (int)(key.size / sizeof(StateId))};
}

PrefixId empty_prefix(Prefixes *prefixes, StateId top)
{
    PrefixId id = intern_pair(&prefixes->prefix_keys, top, NO_SYMBOL);
    if (id == prefixes->prefixes.count) {
        StateSetId starts = interner_add(&prefixes->state_sets, &top, sizeof top);
        VECTOR_PUSH(prefixes->arena, &prefixes->prefixes, (Prefix){id, NO_SYMBOL, 0, 0, starts});
    }
    return id;
}

/* The states from which the parser goes on `symbol` to one of the set. */
static StateSetId set_before(Prefixes *prefixes, StateSetId set, SymbolId symbol)
{
    int id = intern_pair(&prefixes->step_keys, set, symbol);
    if (id < prefixes->sets_before.count)
        return prefixes->sets_before.items[id];

    const Survey *survey = prefixes->survey;
    StateSet states = state_set(prefixes, set);
    for (const StateId *state = states.at; state < states.at + states.count; state++) {
        if (survey->automaton->states[*state].accessing_symbol != symbol)
            continue;
        RELATED_FOR_EACH (source, &survey->predecessors, *state)
            if (survey->cheapest.cost[source] != NO_COST && is_live(survey, source, *state))
                sorter_add(prefixes->state_sorter, source);
    }
    int count = sorter_drain(prefixes->state_sorter, prefixes->sorted);
    prefixes->work += states.count + count;
    StateSetId before =
        interner_add(&prefixes->state_sets, prefixes->sorted, (size_t)count * sizeof(StateId));
    VECTOR_PUSH(prefixes->arena, &prefixes->sets_before, before);
    return before;
}

PrefixId extend_prefix(Prefixes *prefixes, PrefixId prefix, ItemId item)
{
    const Shortest *shortest = &prefixes->survey->shortest;
    for (; shortest->items.at[item].dot > 0; item--) {
        SymbolId symbol = shortest->items.at[item - 1].next;
        PrefixId longer = intern_pair(&prefixes->prefix_keys, prefix, symbol);
        if (longer == prefixes->prefixes.count) {
            Prefix shorter = prefixes->prefixes.items[prefix];
            Cost cost = add_costs(shorter.cost, shortest->of_symbol[symbol]);
            StateSetId starts = set_before(prefixes, shorter.starts, symbol);
            VECTOR_PUSH(prefixes->arena, &prefixes->prefixes,
                        (Prefix){prefix, symbol, shorter.length + 1, cost, starts});
        }
        prefix = longer;
    }
    return prefix;
}

bool extension_agrees(const Prefixes *prefixes, PrefixId prefix, ItemId item, PrefixId other)
{
    const Item *items = prefixes->survey->shortest.items.at;
    const Prefix *all = prefixes->prefixes.items;
    for (; all[other].length > all[prefix].length; other = all[other].shorter) {
        int below = all[other].length - all[prefix].length;
        if (below <= items[item].dot && items[item - below].next != all[other].symbol)
            return false;
    }
    return true;
}

Parents parents_of(Prefixes *prefixes, PrefixId prefix, SymbolId nonterminal)
{
    StateSetId set = prefixes->prefixes.items[prefix].starts;
    int id = intern_pair(&prefixes->parent_keys, set, nonterminal);
    if (id < prefixes->parents.count)
        return prefixes->parents.items[id];

    const Survey *survey = prefixes->survey;
    Parents parents = {.follow = bitset_create(prefixes->arena, survey->grammar->token_count)};
    StateSet states = state_set(prefixes, set);
    for (int i = 0; i < states.count; i++) {
        const State *state = &survey->automaton->states[states.at[i]];
        int index = find_transition(state->gotos, nonterminal);
        if (index < 0)
            continue;
        bitset_union(parents.follow, survey->follow[state->first_goto + index]);
        const State *after = &survey->automaton->states[state->gotos.at[index].target];
        for (int k = 0; k < after->kernel_count; k++)
            sorter_add(prefixes->item_sorter, after->kernel[k] - 1);
    }
    prefixes->work += states.count;
    parents.count = sorter_drain(prefixes->item_sorter, prefixes->sorted);
    parents.items = COPY_ARRAY(prefixes->arena, ItemId, prefixes->sorted, parents.count);
    VECTOR_PUSH(prefixes->arena, &prefixes->parents, parents);
    return parents;
}

StateId nearest_start(const Prefixes *prefixes, PrefixId prefix, SymbolId nonterminal,
                      SymbolId token)
{
    const Survey *survey = prefixes->survey;
    StateSet states = state_set(prefixes, prefixes->prefixes.items[prefix].starts);
    if (nonterminal == accept_symbol(survey->grammar))
        return states.count > 0 && states.at[0] == 0 && token == NO_SYMBOL ? 0 : NO_STATE;
    StateId nearest = NO_STATE;
    for (const StateId *id = states.at; id < states.at + states.count; id++) {
        const State *state = &survey->automaton->states[*id];
        int index = find_transition(state->gotos, nonterminal);
        if (index < 0 ||
            (token != NO_SYMBOL && !bitset_has(survey->follow[state->first_goto + index], token)))
            continue;
        if (nearest == NO_STATE || survey->cheapest.cost[*id] < survey->cheapest.cost[nearest])
            nearest = *id;
    }
    return nearest;
}
