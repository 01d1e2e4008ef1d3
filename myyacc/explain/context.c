#include "myyacc/explain/context.h"

#include "common/heap.h"
#include "common/interner.h"

/* Both searches are A*, and share a frontier. A place is a key of an interner. */
typedef union {
    /* In the search for a stack, which goes backwards through the automaton. */
    struct {
        StateId state;
        ItemId first, second; /* of each action: the item that still needs the token, or NO_ITEM */
    };
    /* In the search for a spine, which goes down that stack. */
    struct {
        int height; /* at which the nonterminal starts */
        SymbolId nonterminal;
        int32_t needs_token; /* no rule so far has supplied it */
    };
} Place;

enum { NO_STEP = -1 };

typedef struct {
    Place place;
    Cost cost;
    int previous; /* the index of a step, or NO_STEP */
    ItemId via;
} Step;

typedef struct {
    Arena *arena;
    VECTOR(Step) steps;
    Heap queue;
    Interner visited;
} Frontier;

static Frontier frontier_create(void)
{
    Arena *arena = arena_create();
    return (Frontier){.arena = arena, .visited = interner_create(arena)};
}

static void frontier_add(Frontier *frontier, Step step, Cost still_to_go)
{
    heap_push(frontier->arena, &frontier->queue, add_costs(step.cost, still_to_go),
              frontier->steps.count);
    VECTOR_PUSH(frontier->arena, &frontier->steps, step);
}

/* The cheapest step to a place not yet visited, or NO_STEP. */
static int frontier_next(Frontier *frontier)
{
    while (frontier->queue.count > 0) {
        int index = heap_pop(&frontier->queue).value;
        if (interner_insert(&frontier->visited, &frontier->steps.items[index].place, sizeof(Place)))
            return index;
    }
    return NO_STEP;
}

typedef struct {
    const Survey *survey;
    SymbolId token;
    Frontier frontier;
    IntVector needs[2];
} StackSearch;

/* Lists the kernel items through which an item can get the token, or NO_ITEM if it needs none. */
static void find_needs(StackSearch *search, StateId id, ItemId item, IntVector *needs)
{
    const Survey *survey = search->survey;
    const State *state = &survey->automaton->states[id];
    GotoId source = item == NO_ITEM ? NO_GOTO : goto_of_item(survey->automaton, state, item);
    const Bitset *possible = survey->kernel_lookaheads + state->first_kernel_item;
    Arena *arena = search->frontier.arena;
    needs->count = 0;
    if (source == NO_GOTO) {
        if (item == NO_ITEM || bitset_has(possible[kernel_index(state, item)], search->token))
            VECTOR_PUSH(arena, needs, item);
    } else if (bitset_has(survey->inheritance.always[source], search->token)) {
        VECTOR_PUSH(arena, needs, NO_ITEM);
    } else {
        BITSET_FOR_EACH (index, survey->inheritance.from_kernel[source])
            if (bitset_has(possible[index], search->token))
                VECTOR_PUSH(arena, needs, state->kernel[index]);
    }
}

/* The items of `step` are any of its state's, and not yet kernel items. */
static void reach_state(StackSearch *search, Step step)
{
    Cost distance = search->survey->cheapest.cost[step.place.state];
    if (distance == NO_COST)
        return;
    find_needs(search, step.place.state, step.place.first, &search->needs[0]);
    find_needs(search, step.place.state, step.place.second, &search->needs[1]);
    VECTOR_FOR_EACH (const ItemId, first, &search->needs[0]) {
        VECTOR_FOR_EACH (const ItemId, second, &search->needs[1]) {
            step.place.first = *first;
            step.place.second = *second;
            frontier_add(&search->frontier, step, distance);
        }
    }
}

static ItemId step_back(ItemId item)
{
    return item == NO_ITEM ? NO_ITEM : item - 1;
}

static Stack stack_from(const StackSearch *search, int last, Arena *arena)
{
    const Step *steps = search->frontier.steps.items;
    Stack stack = path_to(&search->survey->cheapest, steps[last].place.state, arena);
    for (int index = steps[last].previous; index != NO_STEP; index = steps[index].previous)
        VECTOR_PUSH(arena, &stack, steps[index].place.state);
    return stack;
}

Stack find_stack(const Survey *survey, StateId state, SymbolId token, ItemId first, ItemId second,
                 Arena *arena)
{
    StackSearch search = {.survey = survey, .token = token, .frontier = frontier_create()};
    Stack stack = {0};
    reach_state(&search, (Step){{{state, first, second}}, 0, NO_STEP, NO_ITEM});
    for (int index; (index = frontier_next(&search.frontier)) != NO_STEP;) {
        Step step = search.frontier.steps.items[index];
        if (step.place.first == NO_ITEM && step.place.second == NO_ITEM) {
            stack = stack_from(&search, index, arena);
            break;
        }
        RELATED_FOR_EACH (before, &survey->predecessors, step.place.state) {
            Place place = {{before, step_back(step.place.first), step_back(step.place.second)}};
            Cost cost = add_costs(step.cost, transition_cost(survey, before, step.place.state));
            reach_state(&search, (Step){place, cost, index, NO_ITEM});
        }
    }
    arena_destroy(search.frontier.arena);
    return stack;
}

/* Queues each rule that can have the step's nonterminal as a child. */
static void climb(const Survey *survey, const Stack *stack, const LeftCorners *corners,
                  Frontier *frontier, int index)
{
    const Shortest *shortest = &survey->shortest;
    Step step = frontier->steps.items[index];
    bool needs_token = step.place.needs_token;
    const State *after =
        state_after(survey->automaton, stack->items[step.place.height], step.place.nonterminal);
    for (int i = 0; i < after->kernel_count; i++) {
        ItemId rest = after->kernel[i];
        const Item *parent = &shortest->items.at[rest - 1];
        Place place = {.height = step.place.height - parent->dot,
                       .nonterminal = survey->grammar->rules[parent->rule].lhs};
        Cost cost = shortest->of_rest[rest];
        if (!needs_token || best_corner(shortest, corners, rest, &cost) != NO_ITEM)
            frontier_add(frontier, (Step){place, add_costs(step.cost + 1, cost), index, rest - 1},
                         0);
        place.needs_token = true;
        if (needs_token && parent->tail_nullable)
            frontier_add(frontier, (Step){place, add_costs(step.cost, 1), index, rest - 1}, 0);
    }
}

/* Adds the choices for what follows the child of `parent`, while the token is still needed. */
static void choose_towards_token(const Shortest *shortest, const LeftCorners *corners,
                                 ItemId parent, bool supplies_it, Outline *outline, Arena *arena)
{
    const Item *item = &shortest->items.at[parent];
    if (!supplies_it) {
        choose_many(outline, VANISHES, shortest->grammar->rules[item->rule].length - item->dot - 1,
                    arena);
        return;
    }
    Cost cost = 0;
    ItemId corner = best_corner(shortest, corners, parent + 1, &cost);
    choose_many(outline, VANISHES, corner - parent - 1, arena);
    choose_corners(outline, shortest, corners, shortest->items.at[corner].next, arena);
}

int complete_outline(const Survey *survey, const Stack *stack, int height, SymbolId token,
                     Outline *outline, Arena *arena)
{
    const Grammar *grammar = survey->grammar;
    const LeftCorners *corners = token == NO_SYMBOL ? NULL : corners_of(survey, token);
    SymbolId root =
        grammar->rules[survey->shortest.items.at[VECTOR_LAST(&outline->spine)].rule].lhs;
    Frontier frontier = frontier_create();
    const Place start = {.height = height, .nonterminal = root, .needs_token = corners != NULL};
    frontier_add(&frontier, (Step){start, 0, NO_STEP, NO_ITEM}, 0);
    int last = frontier_next(&frontier);
    /* $end is never nullable, so no way reaches $accept with the token still needed. */
    while (frontier.steps.items[last].place.nonterminal != accept_symbol(grammar)) {
        climb(survey, stack, corners, &frontier, last);
        last = frontier_next(&frontier);
    }

    const Step *steps = frontier.steps.items;
    IntVector way = {0};
    for (int index = last; steps[index].previous != NO_STEP; index = steps[index].previous)
        VECTOR_PUSH(frontier.arena, &way, index);
    int supplier = 0;
    while (way.count > 0) {
        const Step *step = &steps[VECTOR_POP(&way)];
        if (corners && steps[step->previous].place.needs_token) {
            supplier = outline->spine.count;
            choose_towards_token(&survey->shortest, corners, step->via, !step->place.needs_token,
                                 outline, arena);
        }
        VECTOR_PUSH(arena, &outline->spine, step->via);
    }
    arena_destroy(frontier.arena);
    return supplier;
}
