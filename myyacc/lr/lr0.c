#include "myyacc/lr/lr0.h"

#include "common/interner.h"
#include "myyacc/lr/closure.h"

typedef struct {
    const Grammar *grammar;
    Items items;
    Arena *arena;
    StateVector states;
    Interner kernels; /* ids are StateIds */
    /* By ItemId: the state whose kernel is that item alone, or 0. Keywords make most transitions
     * lead to such a state, and this finds it without hashing. */
    StateId *state_of_lone_item;
    Interner shift_lists; /* so that states with equal shifts share them */

    /* For the state in hand. */
    Closure closure;
    ItemId **next_kernel;   /* by SymbolId: the kernel that a transition on it leads to */
    int *next_kernel_count; /* by SymbolId */
    Sorter symbol_sorter;
    SymbolId *symbols; /* those that stand after a dot */
    Transition *transitions;
    RuleId *reductions;
} Builder;

static StateId intern_state(Builder *builder, SymbolId symbol, const ItemId *kernel, int count)
{
    StateId id = interner_add(&builder->kernels, kernel, (size_t)count * sizeof *kernel);
    if (id == builder->states.count)
        VECTOR_PUSH(builder->arena, &builder->states,
                    (State){.accessing_symbol = symbol,
                            .kernel = interner_key(&builder->kernels, id).bytes,
                            .kernel_count = count});
    return id;
}

static StateId take_next_state(Builder *builder, SymbolId symbol)
{
    const ItemId *kernel = builder->next_kernel[symbol];
    int count = builder->next_kernel_count[symbol];
    builder->next_kernel_count[symbol] = 0;
    if (count > 1)
        return intern_state(builder, symbol, kernel, count);
    StateId *known = &builder->state_of_lone_item[kernel[0]];
    if (*known == 0)
        *known = intern_state(builder, symbol, kernel, 1);
    return *known;
}

/* Deals the items of the closure out to the next kernels, and the complete ones to the state. */
static void advance_dots(Builder *builder, State *state)
{
    int reduction_count = 0;
    for (int i = 0; i < builder->closure.count; i++) {
        ItemId id = builder->closure.items[i];
        const Item *item = &builder->items.at[id];
        if (item->next == NO_SYMBOL) {
            builder->reductions[reduction_count++] = item->rule;
        } else {
            builder->next_kernel[item->next][builder->next_kernel_count[item->next]++] = id + 1;
            sorter_add(builder->symbol_sorter, item->next);
        }
    }
    state->reductions = COPY_ARRAY(builder->arena, RuleId, builder->reductions, reduction_count);
    state->reduction_count = reduction_count;
}

static void expand_state(Builder *builder, StateId id)
{
    State state = builder->states.items[id];
    close_kernel(&builder->closure, state.kernel, state.kernel_count);
    advance_dots(builder, &state);

    int count = sorter_drain(builder->symbol_sorter, builder->symbols);
    for (int i = 0; i < count; i++) {
        SymbolId symbol = builder->symbols[i];
        builder->transitions[i] = (Transition){symbol, take_next_state(builder, symbol)};
    }
    int shift_count = count;
    while (shift_count > 0 && !is_token(builder->grammar, builder->symbols[shift_count - 1]))
        shift_count--;

    int list = interner_add(&builder->shift_lists, builder->transitions,
                            (size_t)shift_count * sizeof(Transition));
    state.shifts = (Transitions){interner_key(&builder->shift_lists, list).bytes, shift_count};
    state.gotos.count = count - shift_count;
    state.gotos.at = COPY_ARRAY(builder->arena, Transition, builder->transitions + shift_count,
                                state.gotos.count);
    builder->states.items[id] = state;
}

/* Gives each symbol room for all the items that have it after the dot. */
static ItemId **allocate_next_kernels(const Grammar *grammar, Items items, Arena *arena)
{
    int *uses = NEW_ARRAY(arena, int, grammar->symbol_count);
    for (ItemId item = 0; item < items.count; item++)
        if (items.at[item].next != NO_SYMBOL)
            uses[items.at[item].next]++;
    ItemId **kernels = NEW_ARRAY(arena, ItemId *, grammar->symbol_count);
    ItemId *room = NEW_ARRAY(arena, ItemId, items.count);
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
        kernels[symbol] = room;
        room += uses[symbol];
    }
    return kernels;
}

const Automaton *build_lr0(const Grammar *grammar, Growth *growth, Arena *arena)
{
    Arena *scratch = arena_create();
    Items items = number_items(grammar, arena);
    Builder builder = {
        .grammar = grammar,
        .items = items,
        .arena = arena,
        .kernels = interner_create(arena),
        .state_of_lone_item = NEW_ARRAY(scratch, StateId, items.count),
        .shift_lists = interner_create(arena),
        .closure = closure_create(grammar, items, scratch),
        .next_kernel = allocate_next_kernels(grammar, items, scratch),
        .next_kernel_count = NEW_ARRAY(scratch, int, grammar->symbol_count),
        .symbol_sorter = sorter_create(scratch, grammar->symbol_count),
        .symbols = NEW_ARRAY(scratch, SymbolId, grammar->symbol_count),
        .transitions = NEW_ARRAY(scratch, Transition, grammar->symbol_count),
        .reductions = NEW_ARRAY(scratch, RuleId, grammar->rule_count),
    };
    intern_state(&builder, SYMBOL_END, items.first_of_rule, grammar->start_count);
    for (StateId state = 0; state < builder.states.count; state++) {
        expand_state(&builder, state);
        if (!growth_allows(growth, builder.states.count, builder.closure.count))
            break;
    }
    arena_destroy(scratch);
    return growth_finish(growth, grammar, items, &builder.states, arena);
}
