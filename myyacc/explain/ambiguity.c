#include "myyacc/explain/ambiguity.h"

#include "common/heap.h"

/* What the two sides owe are lists of symbols, interned so that equal lists have one id. */
typedef int32_t ListId;
enum { EMPTY_LIST = 0 };

typedef struct {
    SymbolId head;
    ListId tail;
    Cost cost;
} List;

typedef struct {
    PrefixId prefix; /* the part of the stack that its tree covers */
    SymbolId root;
    ListId owed;
} Side;

/* It is a key of the interner, and so has no padding. */
typedef struct {
    Side sides[2];
    int32_t holds_token; /* the first match, which must be of the conflict's token, is made */
} Configuration;

typedef enum { STEP_START, STEP_MATCH, STEP_EXPAND, STEP_ASCEND } StepKind;

/* Most steps never leave the queue, so one is only described until then. */
typedef struct {
    int from; /* the index of a visit */
    StepKind kind;
    int side;
    int32_t operand; /* an ItemId to start from or ascend to, a Choice, or the symbol matched */
    Cost spent;      /* on the symbols matched and the steps taken, this one included */
} Step;

typedef struct {
    Configuration configuration;
    int step; /* that led to it */
} Visit;

/* To expand a symbol that could simply be matched is seldom the way. */
enum { DETOUR_COST = TOKEN_COST };

/* A visit takes about this many times as long as to queue a step. */
enum { STEPS_PER_VISIT = 4 };

typedef struct {
    const Survey *survey;
    const Shortest *shortest;
    Prefixes *prefixes;
    const Conflict *conflict;
    const LeftCorners *corners;
    Arena *arena;
    Interner list_keys;
    VECTOR(List) lists;
    VECTOR(Step) steps;
    Heap queue;
    Interner visited;
    VECTOR(Visit) visits;
    Bitset next_tokens; /* that both sides can have next, in the configuration in hand */
    Bitset of_side;
} Search;

static ListId prepend(Search *search, SymbolId head, ListId tail)
{
    int32_t key[2] = {head, tail};
    ListId id = interner_add(&search->list_keys, key, sizeof key);
    if (id == search->lists.count) {
        Cost cost = head == NO_SYMBOL ? 0
                                      : add_costs(search->shortest->of_symbol[head],
                                                  search->lists.items[tail].cost);
        VECTOR_PUSH(search->arena, &search->lists, (List){head, tail, cost});
    }
    return id;
}

/* Prepends the symbols from the item's dot on. */
static ListId prepend_rest(Search *search, ItemId item, ListId tail)
{
    const Item *from = &search->shortest->items.at[item];
    const Rule *rule = &search->survey->grammar->rules[from->rule];
    for (int i = rule->length - 1; i >= from->dot; i--)
        tail = prepend(search, rule->rhs[i], tail);
    return tail;
}

/* The side whose root has the rule of `item`, and which owes the symbols from `owed` on. */
static Side side_under(Search *search, PrefixId prefix, ItemId item, ItemId owed)
{
    return (Side){extend_prefix(search->prefixes, prefix, item),
                  search->survey->grammar->rules[search->shortest->items.at[item].rule].lhs,
                  prepend_rest(search, owed, EMPTY_LIST)};
}

static ItemId second_item(const Search *search)
{
    return complete_item(search->survey->grammar, search->shortest->items,
                         search->conflict->second);
}

static Configuration take_step(Search *search, Step step)
{
    if (step.kind == STEP_START) {
        PrefixId top = empty_prefix(search->prefixes, search->conflict->origin);
        Side first = side_under(search, top, step.operand, step.operand);
        Side second = side_under(search, top, second_item(search), second_item(search));
        return (Configuration){{first, second}, false};
    }
    Configuration next = search->visits.items[step.from].configuration;
    Side *side = &next.sides[step.side];
    ListId tail = search->lists.items[side->owed].tail;
    if (step.kind == STEP_MATCH) {
        for (int i = 0; i < 2; i++)
            next.sides[i].owed = search->lists.items[next.sides[i].owed].tail;
        next.holds_token = true;
    } else if (step.kind == STEP_ASCEND) {
        *side = side_under(search, side->prefix, step.operand, step.operand + 1);
    } else if (step.operand == VANISHES) {
        side->owed = tail;
    } else {
        side->owed =
            prepend_rest(search, search->shortest->items.first_of_rule[step.operand], tail);
    }
    return next;
}

/* What a side's tree will cost at least, left and right of the point. */
typedef struct {
    Cost prefix, owed;
} Estimate;

static Estimate estimate(const Search *search, const Side *side)
{
    return (Estimate){search->prefixes->prefixes.items[side->prefix].cost,
                      search->lists.items[side->owed].cost};
}

static void queue_step(Search *search, Step step, Estimate one, Estimate other)
{
    Cost least = add_costs(max_cost(one.prefix, other.prefix), max_cost(one.owed, other.owed));
    heap_push(search->arena, &search->queue, add_costs(step.spent, least), search->steps.count);
    VECTOR_PUSH(search->arena, &search->steps, step);
}

/* In the functions below, `step` comes with all but its kind and its operand filled in. */

static void queue_match(Search *search, const Configuration *from, Step step)
{
    Estimate after[2];
    for (int i = 0; i < 2; i++) {
        const List *owed = &search->lists.items[from->sides[i].owed];
        after[i] = estimate(search, &from->sides[i]);
        after[i].owed = search->lists.items[owed->tail].cost;
        step.operand = owed->head;
    }
    const Cost *costs =
        from->holds_token ? search->shortest->of_symbol : search->corners->of_symbol;
    if (costs[step.operand] == NO_COST)
        return;
    step.kind = STEP_MATCH;
    step.spent = add_costs(step.spent, costs[step.operand]);
    queue_step(search, step, after[0], after[1]);
}

static void queue_expansions(Search *search, const Configuration *from, Step step)
{
    const Side *other = &from->sides[!step.side];
    const List *owed = &search->lists.items[from->sides[step.side].owed];
    const Symbol *head = &search->survey->grammar->symbols[owed->head];
    Estimate after = estimate(search, &from->sides[step.side]);
    step.kind = STEP_EXPAND;
    if (head->nullable) {
        step.operand = VANISHES;
        queue_step(search, step, after, estimate(search, other));
    }
    if (other->owed == EMPTY_LIST)
        return; /* it ascends first, and so shows what to aim for */
    if (search->lists.items[other->owed].head == owed->head)
        step.spent = add_costs(step.spent, DETOUR_COST);
    for (int i = 0; i < head->rule_count; i++) {
        ItemId item = search->shortest->items.first_of_rule[head->rules[i]];
        if (!bitset_overlaps(search->survey->first_of_rest[item], search->next_tokens))
            continue;
        step.operand = head->rules[i];
        after.owed =
            add_costs(search->shortest->of_rest[item], search->lists.items[owed->tail].cost);
        queue_step(search, step, after, estimate(search, other));
    }
}

static void queue_ascents(Search *search, const Configuration *from, Step step)
{
    const Side *side = &from->sides[step.side];
    const Side *other = &from->sides[!step.side];
    const Prefix *prefixes = search->prefixes->prefixes.items;
    if (other->owed == EMPTY_LIST && prefixes[other->prefix].length < prefixes[side->prefix].length)
        return; /* the other has to ascend in any case, so it goes first */

    Parents parents = parents_of(search->prefixes, side->prefix, side->root);
    step.kind = STEP_ASCEND;
    for (const ItemId *item = parents.items; item < parents.items + parents.count; item++) {
        if (!search->shortest->items.at[*item].tail_nullable &&
            !bitset_overlaps(search->survey->first_of_rest[*item + 1], search->next_tokens))
            continue;
        if (!extension_agrees(search->prefixes, side->prefix, *item, other->prefix))
            continue;
        step.operand = *item;
        Estimate after = {
            add_costs(prefixes[side->prefix].cost, cost_before(search->shortest, *item)),
            search->shortest->of_rest[*item + 1]};
        queue_step(search, step, after, estimate(search, other));
    }
}

static void find_tokens_of_side(Search *search, const Side *side, Bitset tokens)
{
    bitset_clear(tokens);
    for (ListId id = side->owed; id != EMPTY_LIST; id = search->lists.items[id].tail) {
        SymbolId head = search->lists.items[id].head;
        bitset_union(tokens, search->survey->first[head]);
        if (!search->survey->grammar->symbols[head].nullable)
            return;
    }
    bitset_union(tokens, parents_of(search->prefixes, side->prefix, side->root).follow);
}

/* Sets `next_tokens`, and tells whether there are any. */
static bool find_next_tokens(Search *search, const Configuration *configuration)
{
    find_tokens_of_side(search, &configuration->sides[0], search->next_tokens);
    find_tokens_of_side(search, &configuration->sides[1], search->of_side);
    bitset_intersect(search->next_tokens, search->of_side);
    if (!configuration->holds_token)
        bitset_intersect(search->next_tokens, search->survey->first[search->conflict->token]);
    return !bitset_is_empty(search->next_tokens);
}

static void queue_steps(Search *search, int visit)
{
    Configuration from = search->visits.items[visit].configuration;
    if (!find_next_tokens(search, &from))
        return;
    Cost spent = search->steps.items[search->visits.items[visit].step].spent;
    Step step = {.from = visit, .spent = add_costs(spent, 1)};
    const List *lists = search->lists.items;
    if (from.sides[0].owed != EMPTY_LIST &&
        lists[from.sides[0].owed].head == lists[from.sides[1].owed].head)
        queue_match(search, &from, step);
    for (step.side = 0; step.side < 2; step.side++) {
        if (from.sides[step.side].owed == EMPTY_LIST)
            queue_ascents(search, &from, step);
        else
            queue_expansions(search, &from, step);
    }
}

static void queue_start(Search *search, ItemId item)
{
    Estimate first = {cost_before(search->shortest, item), search->shortest->of_rest[item]};
    queue_step(search, (Step){.kind = STEP_START, .operand = item}, first, first);
}

static void queue_starts(Search *search)
{
    const Conflict *conflict = search->conflict;
    const Automaton *automaton = search->survey->automaton;
    if (!is_shift_reduce(conflict)) {
        queue_start(search, complete_item(automaton->grammar, automaton->items, conflict->first));
        return;
    }
    const State *after = state_after(automaton, conflict->origin, conflict->token);
    for (int i = 0; i < after->kernel_count; i++)
        queue_start(search, after->kernel[i] - 1);
}

/* If the two trees are complete, the state in which they start. Otherwise NO_STATE. */
static StateId common_start(const Search *search, const Configuration *configuration)
{
    const Side *sides = configuration->sides;
    if (sides[0].owed != EMPTY_LIST || sides[1].owed != EMPTY_LIST ||
        sides[0].prefix != sides[1].prefix || sides[0].root != sides[1].root)
        return NO_STATE;
    return nearest_start(search->prefixes, sides[0].prefix, sides[0].root,
                         configuration->holds_token ? NO_SYMBOL : search->conflict->token);
}

static void replay_step(const Search *search, const Step *step, Outline outlines[2], Arena *arena)
{
    if (step->kind == STEP_EXPAND) {
        choose_many(&outlines[step->side], step->operand, 1, arena);
    } else if (step->kind == STEP_MATCH) {
        for (int i = 0; i < 2; i++) {
            if (search->visits.items[step->from].configuration.holds_token)
                choose_many(&outlines[i], STAYS, 1, arena);
            else
                choose_corners(&outlines[i], search->shortest, search->corners, step->operand,
                               arena);
        }
    } else {
        VECTOR_PUSH(arena, &outlines[step->side].spine, step->operand);
        if (step->kind == STEP_START)
            VECTOR_PUSH(arena, &outlines[1].spine, second_item(search));
    }
}

static void replay(const Search *search, int last_step, Outline outlines[2], Arena *arena)
{
    const Step *steps = search->steps.items;
    IntVector way = {0};
    VECTOR_PUSH(search->arena, &way, last_step);
    for (int step = last_step; steps[step].kind != STEP_START;) {
        step = search->visits.items[steps[step].from].step;
        VECTOR_PUSH(search->arena, &way, step);
    }
    while (way.count > 0)
        replay_step(search, &steps[VECTOR_POP(&way)], outlines, arena);
}

static Search search_create(Prefixes *prefixes, const Conflict *conflict)
{
    const Survey *survey = prefixes->survey;
    Arena *arena = arena_create();
    Search search = {
        .survey = survey,
        .shortest = &survey->shortest,
        .prefixes = prefixes,
        .conflict = conflict,
        .corners = corners_of(survey, conflict->token),
        .arena = arena,
        .list_keys = interner_create(arena),
        .visited = interner_create(arena),
        .next_tokens = bitset_create(arena, survey->grammar->token_count),
        .of_side = bitset_create(arena, survey->grammar->token_count),
    };
    prepend(&search, NO_SYMBOL, EMPTY_LIST); /* makes the empty list */
    return search;
}

Ambiguity find_ambiguity(Prefixes *prefixes, const Conflict *conflict, int64_t max_steps,
                         Arena *arena)
{
    Search search = search_create(prefixes, conflict);
    Ambiguity result = {.outcome = SEARCH_CUT_SHORT};
    int64_t work_before = prefixes->work;
    queue_starts(&search);
    for (int64_t pops = 1; search.queue.count > 0 && result.steps < max_steps; pops++) {
        result.steps = search.steps.count + search.lists.count + pops * STEPS_PER_VISIT +
                       prefixes->work - work_before;
        HeapEntry entry = heap_pop(&search.queue);
        Configuration next = take_step(&search, search.steps.items[entry.value]);
        if (interner_add(&search.visited, &next, sizeof next) < search.visits.count)
            continue;
        VECTOR_PUSH(search.arena, &search.visits, (Visit){next, entry.value});
        result.start = common_start(&search, &next);
        if (result.start != NO_STATE) {
            result.outcome = SEARCH_SUCCEEDED;
            result.holds_token = next.holds_token;
            result.cost = (Cost)entry.key;
            replay(&search, entry.value, result.outlines, arena);
            break;
        }
        queue_steps(&search, search.visits.count - 1);
    }
    if (result.outcome == SEARCH_CUT_SHORT && search.queue.count == 0)
        result.outcome = SEARCH_EXHAUSTED;
    arena_destroy(search.arena);
    return result;
}
