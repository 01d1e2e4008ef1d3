#include "myyacc/lr/canonical.h"

#include "common/interner.h"
#include "myyacc/lr/inheritance.h"

/* A state is known by its signature: the number of its LR(0) state, and then for each kernel item
 * the id of its set of lookaheads. */
typedef struct {
    const Automaton *lr0;
    Inheritance inheritance;
    Arena *arena, *scratch;
    StateVector states;
    Interner token_sets;
    Interner signatures;
    IntVector state_of_signature;
    IntVector signature_of_state; /* NOT_INTERNED for an LR(0) state that is not yet reached */

    /* For the state in hand. */
    int *signature;    /* of a successor */
    Bitset *of_kernel; /* the lookaheads of its kernel items */
    int *set_of_goto;  /* by index of the goto: the id of the tokens that follow it */
    Bitset tokens;
} Splitter;

static int intern_tokens(Splitter *splitter)
{
    return interner_add(&splitter->token_sets, splitter->tokens.words,
                        (size_t)splitter->tokens.word_count * sizeof(uint64_t));
}

/* The first signature of an LR(0) state takes its number, and the later ones are appended. */
static StateId intern_state(Splitter *splitter)
{
    StateId core = splitter->signature[0];
    const State *original = &splitter->lr0->states[core];
    int id = interner_add(&splitter->signatures, splitter->signature,
                          (size_t)(original->kernel_count + 1) * sizeof(int));
    if (id < splitter->state_of_signature.count)
        return splitter->state_of_signature.items[id];

    StateId state = core;
    if (splitter->signature_of_state.items[core] == NOT_INTERNED) {
        splitter->signature_of_state.items[core] = id;
    } else {
        state = splitter->states.count;
        VECTOR_PUSH(splitter->arena, &splitter->states, *original);
        VECTOR_PUSH(splitter->scratch, &splitter->signature_of_state, id);
    }
    VECTOR_PUSH(splitter->scratch, &splitter->state_of_signature, state);
    return state;
}

static void find_goto_sets(Splitter *splitter, const State *core, const int *kernel_sets)
{
    for (int i = 0; i < core->kernel_count; i++)
        splitter->of_kernel[i] =
            (Bitset){(uint64_t *)interner_key(&splitter->token_sets, kernel_sets[i]).bytes,
                     splitter->tokens.word_count};
    for (int i = 0; i < core->gotos.count; i++) {
        goto_lookaheads(&splitter->inheritance, core->first_goto + i, splitter->of_kernel,
                        splitter->tokens);
        splitter->set_of_goto[i] = intern_tokens(splitter);
    }
}

static Transitions split_targets(Splitter *splitter, const State *core, const int *kernel_sets,
                                 Transitions transitions, int64_t *size)
{
    Transition *copy = COPY_ARRAY(splitter->arena, Transition, transitions.at, transitions.count);
    for (int i = 0; i < transitions.count; i++) {
        const State *target = &splitter->lr0->states[copy[i].target];
        splitter->signature[0] = copy[i].target;
        for (int k = 0; k < target->kernel_count; k++) {
            ItemId item = target->kernel[k] - 1;
            GotoId source = goto_of_item(splitter->lr0, core, item);
            splitter->signature[k + 1] = source == NO_GOTO
                                             ? kernel_sets[kernel_index(core, item)]
                                             : splitter->set_of_goto[source - core->first_goto];
        }
        copy[i].target = intern_state(splitter);
        *size += target->kernel_count;
    }
    return (Transitions){copy, transitions.count};
}

/* Returns the number of items that it moved the dot of. */
static int64_t expand_state(Splitter *splitter, StateId id)
{
    const int *signature =
        interner_key(&splitter->signatures, splitter->signature_of_state.items[id]).bytes;
    const State *core = &splitter->lr0->states[signature[0]];
    find_goto_sets(splitter, core, signature + 1);
    int64_t size = 0;
    Transitions shifts = split_targets(splitter, core, signature + 1, core->shifts, &size);
    Transitions gotos = split_targets(splitter, core, signature + 1, core->gotos, &size);
    splitter->states.items[id].shifts = shifts;
    splitter->states.items[id].gotos = gotos;
    return size;
}

const Automaton *split_canonically(const Automaton *lr0, Growth *growth, Arena *arena)
{
    Arena *scratch = arena_create();
    Splitter splitter = {
        .lr0 = lr0,
        .inheritance = find_inheritance(lr0, scratch),
        .arena = arena,
        .scratch = scratch,
        .token_sets = interner_create(scratch),
        .signatures = interner_create(scratch),
        .signature = NEW_ARRAY(scratch, int, lr0->items.count + 1),
        .of_kernel = NEW_ARRAY(scratch, Bitset, lr0->items.count),
        .set_of_goto = NEW_ARRAY(scratch, int, lr0->grammar->symbol_count),
        .tokens = bitset_create(scratch, lr0->grammar->token_count),
    };
    for (StateId id = 0; id < lr0->state_count; id++) {
        VECTOR_PUSH(arena, &splitter.states, lr0->states[id]);
        VECTOR_PUSH(scratch, &splitter.signature_of_state, NOT_INTERNED);
    }
    /* The empty set gets id 0, so the zeroed signature is that of the initial state. */
    intern_tokens(&splitter);
    intern_state(&splitter);
    for (StateId id = 0; id < splitter.states.count; id++) {
        int64_t size = expand_state(&splitter, id);
        if (!growth_allows(growth, splitter.states.count, size))
            break;
    }
    arena_destroy(scratch);
    return growth_finish(growth, lr0->grammar, lr0->items, &splitter.states, arena);
}
