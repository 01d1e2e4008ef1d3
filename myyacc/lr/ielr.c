#include "myyacc/lr/ielr.h"

#include "myyacc/lr/annotations.h"

/* What splitting knows of a state. The copies of one LR(0) state are called isocores. */
typedef struct {
    StateId core;
    StateId next_isocore;    /* they form a ring */
    bool is_reached;         /* some transition has brought it lookaheads */
    Bitset *lookaheads;      /* of its kernel items: only those that an annotation asks about */
    Transition *transitions; /* the shifts, and then the gotos */
} Isocore;

/* A state whose lookaheads grew, and the next of its transitions to carry them over. */
typedef struct {
    StateId state;
    int transition;
} Revisit;

typedef struct {
    const Automaton *lr0;
    Inheritance inheritance;
    const AnnotationList *annotations; /* by core */
    const Bitset *relevant;            /* by KernelItemId: the tokens that annotations ask about */
    Growth *growth;
    Arena *arena, *scratch;
    StateVector states;
    VECTOR(Isocore) isocores; /* by StateId */
    VECTOR(Revisit) revisits;
    Bitset *arriving; /* the lookaheads that the transition in hand brings */
} Splitter;

static const Bitset *relevant_tokens(const Automaton *lr0, const AnnotationList *annotations,
                                     Arena *arena)
{
    Bitset *relevant =
        bitset_create_array(arena, lr0->kernel_item_count, lr0->grammar->token_count);
    for (StateId id = 0; id < lr0->state_count; id++) {
        Bitset *of_kernel = relevant + lr0->states[id].first_kernel_item;
        VECTOR_FOR_EACH (const Annotation, annotation, &annotations[id])
            for (int i = 0; i < annotation->inadequacy->reduction_count; i++)
                BITSET_FOR_EACH (index, annotation->contributions[i].items)
                    bitset_add(of_kernel[index], annotation->inadequacy->token);
    }
    return relevant;
}

/* Appends a state that is like `model`, and in a ring of its own. */
static StateId add_state(Splitter *splitter, State model, StateId core)
{
    int count = transition_count(&model);
    Transition *transitions = NEW_ARRAY(splitter->arena, Transition, count);
    for (int i = 0; i < count; i++)
        transitions[i] = transition_at(&model, i);
    model.shifts.at = transitions;
    model.gotos.at = transitions + model.shifts.count;

    StateId id = splitter->states.count;
    Bitset *lookaheads = bitset_create_array(splitter->scratch, model.kernel_count,
                                             splitter->lr0->grammar->token_count);
    VECTOR_PUSH(splitter->arena, &splitter->states, model);
    VECTOR_PUSH(splitter->scratch, &splitter->isocores,
                (Isocore){core, id, false, lookaheads, transitions});
    return id;
}

static void find_arriving(const Splitter *splitter, const Isocore *from, StateId target_core)
{
    const State *source = &splitter->lr0->states[from->core];
    const State *target = &splitter->lr0->states[target_core];
    for (int i = 0; i < target->kernel_count; i++) {
        ItemId item = target->kernel[i] - 1;
        GotoId id = goto_of_item(splitter->lr0, source, item);
        if (id == NO_GOTO)
            bitset_copy(splitter->arriving[i], from->lookaheads[kernel_index(source, item)]);
        else
            goto_lookaheads(&splitter->inheritance, id, from->lookaheads, splitter->arriving[i]);
        bitset_intersect(splitter->arriving[i], splitter->relevant[target->first_kernel_item + i]);
    }
}

static bool can_merge(const Splitter *splitter, const Isocore *isocore)
{
    if (!isocore->is_reached)
        return true;
    const AnnotationList *annotations = &splitter->annotations[isocore->core];
    VECTOR_FOR_EACH (const Annotation, annotation, annotations) {
        Winner ours = winner_given(annotation, splitter->arriving);
        if (ours == NO_WINNER)
            continue;
        Winner theirs = winner_given(annotation, isocore->lookaheads);
        if (theirs != NO_WINNER && theirs != ours)
            return false;
    }
    return true;
}

/* The first isocore from `start` on that can take the arriving lookaheads, or else a new one. */
static StateId choose_isocore(Splitter *splitter, StateId start)
{
    StateId last = start;
    int tried = 0;
    for (StateId id = start; tried == 0 || id != start; tried++) {
        if (can_merge(splitter, &splitter->isocores.items[id]))
            return id;
        last = id;
        id = splitter->isocores.items[id].next_isocore;
    }
    StateId copy =
        add_state(splitter, splitter->states.items[start], splitter->isocores.items[start].core);
    splitter->isocores.items[copy].next_isocore = start;
    splitter->isocores.items[last].next_isocore = copy;
    growth_allows(splitter->growth, splitter->states.count,
                  tried + transition_count(&splitter->states.items[copy]));
    return copy;
}

/* Carries lookaheads over a transition, and points it at an isocore that can take them. */
static void follow_transition(Splitter *splitter, StateId from, int index)
{
    Transition *transition = &splitter->isocores.items[from].transitions[index];
    StateId core = splitter->isocores.items[transition->target].core;
    if (splitter->annotations[core].count == 0) {
        splitter->isocores.items[core].is_reached = true;
        return;
    }
    find_arriving(splitter, &splitter->isocores.items[from], core);
    transition->target = choose_isocore(splitter, transition->target);

    Isocore *target = &splitter->isocores.items[transition->target];
    bool grew = false;
    for (int i = 0; i < splitter->lr0->states[core].kernel_count; i++)
        grew |= bitset_union(target->lookaheads[i], splitter->arriving[i]);
    if (grew && target->is_reached)
        VECTOR_PUSH(splitter->scratch, &splitter->revisits, (Revisit){transition->target, 0});
    target->is_reached = true;
}

/* Depth first. It stops at a successor that is not yet reached, as the main loop has then still to
 * follow that transition and those after it. */
static void revisit_successors(Splitter *splitter)
{
    while (splitter->revisits.count > 0 && !splitter->growth->exceeded) {
        Revisit revisit = VECTOR_POP(&splitter->revisits);
        const State *state = &splitter->states.items[revisit.state];
        if (revisit.transition == transition_count(state) ||
            !splitter->isocores.items[transition_at(state, revisit.transition).target].is_reached)
            continue;
        VECTOR_PUSH(splitter->scratch, &splitter->revisits,
                    (Revisit){revisit.state, revisit.transition + 1});
        follow_transition(splitter, revisit.state, revisit.transition);
    }
}

static int largest_kernel(const Automaton *automaton)
{
    int largest = 0;
    for (StateId id = 0; id < automaton->state_count; id++)
        if (automaton->states[id].kernel_count > largest)
            largest = automaton->states[id].kernel_count;
    return largest;
}

const Automaton *split_for_ielr(const Automaton *lr0, bool ignore_precedence, Growth *growth,
                                Arena *arena)
{
    Arena *scratch = arena_create();
    Splitter splitter = {
        .lr0 = lr0,
        .inheritance = find_inheritance(lr0, scratch),
        .growth = growth,
        .arena = arena,
        .scratch = scratch,
        .arriving = bitset_create_array(scratch, largest_kernel(lr0), lr0->grammar->token_count),
    };
    splitter.annotations =
        annotate_states(lr0, &splitter.inheritance, ignore_precedence, growth, scratch);
    splitter.relevant = relevant_tokens(lr0, splitter.annotations, scratch);
    for (StateId id = 0; id < lr0->state_count; id++)
        add_state(&splitter, lr0->states[id], id);

    for (StateId id = 0; id < splitter.states.count && !growth->exceeded; id++) {
        for (int i = 0; i < transition_count(&splitter.states.items[id]); i++) {
            follow_transition(&splitter, id, i);
            revisit_successors(&splitter);
        }
    }
    arena_destroy(scratch);
    return growth_finish(growth, lr0->grammar, lr0->items, &splitter.states, arena);
}
