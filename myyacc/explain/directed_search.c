#include "myyacc/explain/directed_search.h"

#include "common/heap.h"
#include "myyacc/explain/context.h"

#include <stdlib.h>
#include <string.h>

/* It gives up this many tokens beyond the shortest sentence that has the conflict. */
enum { FARTHEST = 16, LONGEST_SENTENCE = 200 };

/* What these take of the budget, where one move of a run takes 1. */
enum { WORK_PER_STEP = 2, WORK_PER_CANDIDATE = 300 };

enum { NO_STEP = -1 };

/* A key of an interner. The missed run is first, and the taken ones are sorted. */
typedef struct {
    int32_t lookaheads; /* the id of a set of tokens, one of which is next */
    StateId bottom;
    Run runs[];
} Configuration;

/* The last step of a path to a configuration. It reads `token` and perhaps the rest of the item
 * `skipped`, or it puts the state `under` below the stacks. */
typedef struct {
    int previous;
    int configuration; /* before `under` is put under it */
    SymbolId token;
    ItemId skipped;
    StateId under;
    Cost spent;  /* tokens above the bottom */
    Cost length; /* of a whole sentence, at least */
} Step;

typedef struct {
    const Survey *survey;
    LossTest test;
    bool is_approximate;
    Runner runner;
    Arena *arena, *scratch;
    Interner token_sets, configurations, summaries;
    IntVector least_spent; /* by configuration, or if approximate by its summary */
    VECTOR(Step) steps;
    Heap queue;
    /* For the step in hand. */
    RunList runs;                    /* of the configuration that is being made */
    RunList missed_runs, taken_runs; /* what the runs have become under one lookahead */
    RunList shifting;
    IntVector key;
    Bitset left;            /* the lookaheads that are still to be followed */
    Bitset alike;           /* those of them on which all runs act as on the one in hand */
    Cost least_passed_over; /* the shortest sentence that may have been passed over */
    Loss loss;
} Search;

static int compare_runs(const void *one, const void *other)
{
    const Run *a = one, *b = other;
    return a->stack != b->stack   ? a->stack - b->stack
           : a->doing != b->doing ? a->doing - b->doing
                                  : a->pops - b->pops;
}

/* The configuration of the search's `runs`, which it sorts. */
static int intern_configuration(Search *search, Bitset lookaheads, StateId bottom)
{
    RunList *runs = &search->runs;
    IntVector *key = &search->key;
    qsort(runs->items + 1, (size_t)runs->count - 1, sizeof(Run), compare_runs);
    key->count = 0;
    VECTOR_PUSH(search->scratch, key,
                interner_add(&search->token_sets, lookaheads.words,
                             (size_t)lookaheads.word_count * sizeof *lookaheads.words));
    VECTOR_PUSH(search->scratch, key, bottom);
    for (int i = 0; i < runs->count; i++) {
        if (i > 1 && compare_runs(&runs->items[i], &runs->items[i - 1]) == 0)
            continue;
        VECTOR_PUSH(search->scratch, key, runs->items[i].stack);
        VECTOR_PUSH(search->scratch, key, runs->items[i].doing);
        VECTOR_PUSH(search->scratch, key, runs->items[i].pops);
    }
    search->runner.work += WORK_PER_STEP;
    return interner_add(&search->configurations, key->items, (size_t)key->count * sizeof(int));
}

static const Configuration *configuration_at(const Search *search, int id, int *run_count)
{
    InternedKey key = interner_key(&search->configurations, id);
    *run_count = (int)((key.size - sizeof(Configuration)) / sizeof(Run));
    return key.bytes;
}

/* All but the middle of the taken runs' stacks, which is what makes configurations so many. */
static int summary_of(Search *search, int id)
{
    int count;
    const Configuration *configuration = configuration_at(search, id, &count);
    const StackEntry *stacks = search->runner.stacks.items;
    const StackEntry *top = &stacks[configuration->runs[count - 1].stack], *second = top;
    while (second->height > 2)
        second = &stacks[second->below];
    Run missed = configuration->runs[0];
    int32_t key[] = {configuration->lookaheads,
                     missed.stack,
                     missed.doing,
                     missed.pops,
                     top->state,
                     count > 1,
                     second->state};
    return interner_add(&search->summaries, key, sizeof key);
}

/* The tokens on the shortest way to the configuration, or MAX_COST. */
static Cost *least_spent_on(Search *search, int configuration)
{
    int id = search->is_approximate ? summary_of(search, configuration) : configuration;
    while (search->least_spent.count <= id)
        VECTOR_PUSH(search->scratch, &search->least_spent, MAX_COST);
    return &search->least_spent.items[id];
}

/* The set is the search's `left`, and so lasts until the next call. */
static Bitset lookaheads_of(const Search *search, const Configuration *configuration)
{
    InternedKey key = interner_key(&search->token_sets, configuration->lookaheads);
    memcpy(search->left.words, key.bytes, key.size);
    return search->left;
}

static Step step_after(const Search *search, int previous)
{
    const Step *from = &search->steps.items[previous];
    return (Step){previous, 0, NO_SYMBOL, NO_ITEM, NO_STATE, from->spent, from->length};
}

static void queue_step(Search *search, Step step, Cost remaining)
{
    search->runner.work += WORK_PER_STEP;
    step.length = max_cost(step.length, add_costs(step.spent, remaining));
    if (step.length == MAX_COST)
        return;
    heap_push(search->scratch, &search->queue, step.length, search->steps.count);
    VECTOR_PUSH(search->scratch, &search->steps, step);
}

/* Queues the configuration of `runs`, unless as short a way to it is known. */
static void queue_runs(Search *search, Step step, Bitset lookaheads, StateId bottom)
{
    step.configuration = intern_configuration(search, lookaheads, bottom);
    Cost *least = least_spent_on(search, step.configuration);
    if (step.spent >= *least)
        return;
    *least = step.spent;
    queue_step(search, step, remaining_of(&search->runner, search->runs.items[0]));
}

static void gather_runs(Search *search, Run missed)
{
    search->runs.count = 0;
    VECTOR_PUSH(search->scratch, &search->runs, missed);
    VECTOR_FOR_EACH (const Run, taken, &search->taken_runs)
        VECTOR_PUSH(search->scratch, &search->runs, *taken);
}

static void queue_deeper_stacks(Search *search, Step step, Run missed, StateId bottom)
{
    const Survey *survey = search->survey;
    gather_runs(search, missed);
    step.configuration = intern_configuration(search, search->alike, bottom);
    RELATED_FOR_EACH (under, &survey->predecessors, bottom) {
        Step deeper = step;
        deeper.under = under;
        deeper.spent = add_costs(step.spent, transition_length(survey, deeper.under, bottom));
        queue_step(search, deeper,
                   missed.doing < 0 ? survey->fewest_tokens.cost[deeper.under]
                                    : length_outside(search->runner.outside, deeper.under,
                                                     missed.doing, missed.pops - 1));
    }
}

/* Most steps to deeper stacks never leave the queue, so the stacks are built only then. */
static void deepen(Search *search, int index)
{
    Step step = search->steps.items[index];
    int count;
    const Configuration *from = configuration_at(search, step.configuration, &count);
    search->runs.count = 0;
    for (int i = 0; i < count; i++) {
        Run run = from->runs[i];
        run.stack = put_under(&search->runner, run.stack, step.under);
        VECTOR_PUSH(search->scratch, &search->runs,
                    run.doing < 0 ? run : finish_reduction(&search->runner, run));
    }
    queue_runs(search, step_after(search, index), lookaheads_of(search, from), step.under);
}

/* The shifting runs all come to `top`. */
static void skip_rest_of_rule(Search *search, Step step, StateId top, StateId bottom)
{
    const Survey *survey = search->survey;
    const Item *item = &survey->automaton->items.at[step.skipped];
    for (const Item *rest = item; rest->next != NO_SYMBOL; rest++) {
        StateId next = successor(survey->automaton, top, rest->next);
        step.spent = add_costs(step.spent, transition_length(survey, top, next));
        top = next;
    }
    search->runs.count = 0;
    VECTOR_FOR_EACH (const Run, run, &search->shifting)
        VECTOR_PUSH(search->scratch, &search->runs,
                    (Run){run->stack, survey->grammar->rules[item->rule].lhs, item->dot - 1});
    ReductionId reduction = reduction_by(&survey->automaton->states[top], item->rule);
    if (step.spent < MAX_COST)
        queue_runs(search, step, survey->contenders.reduced[reduction], bottom);
}

/* The state to which the token takes all the runs, or NO_STATE if they differ. */
static StateId common_target(const Search *search, const RunList *runs, SymbolId token)
{
    const State *states = search->survey->automaton->states;
    StateId common = NO_STATE;
    VECTOR_FOR_EACH (const Run, run, runs) {
        StateId target =
            transition_target(states[top_state(&search->runner, run->stack)].shifts, token);
        if (common != NO_STATE && target != common)
            return NO_STATE;
        common = target;
    }
    return common;
}

static void queue_shifts(Search *search, Step step, Run missed, StateId bottom)
{
    gather_runs(search, missed);
    search->shifting.count = 0;
    VECTOR_FOR_EACH (const Run, run, &search->runs)
        VECTOR_PUSH(search->scratch, &search->shifting, *run);
    BITSET_FOR_EACH (token, search->alike) {
        Step next = step;
        next.token = token;
        next.spent += token != SYMBOL_END;
        StateId top = search->shifting.count > 1 && token != SYMBOL_END
                          ? common_target(search, &search->shifting, token)
                          : NO_STATE;
        if (top != NO_STATE) {
            const State *state = &search->survey->automaton->states[top];
            for (int i = 0; i < state->kernel_count; i++) {
                next.skipped = state->kernel[i];
                skip_rest_of_rule(search, next, top, bottom);
            }
            continue;
        }
        gather_runs(search, missed);
        VECTOR_FOR_EACH (Run, run, &search->runs)
            *run = (Run){shift_token(&search->runner, run->stack, token), RESTING, 0};
        queue_runs(search, next, search->survey->contenders.all_tokens, bottom);
    }
}

/* Queues what comes of one outcome of the missed run, under the lookaheads in `alike`. */
static void queue_outcome(Search *search, int index, Run missed, StateId bottom)
{
    bool must_wait = missed.doing != SHIFTING;
    VECTOR_FOR_EACH (const Run, taken, &search->taken_runs) {
        if (compare_runs(taken, &missed) == 0)
            return;
        must_wait |= taken->doing != SHIFTING;
    }
    if (must_wait)
        queue_deeper_stacks(search, step_after(search, index), missed, bottom);
    else
        queue_shifts(search, step_after(search, index), missed, bottom);
}

/* Lookaheads on which all the runs act alike are followed together. */
static void read_a_token(Search *search, int index, const Configuration *from, int count)
{
    Runner *runner = &search->runner;
    Bitset left = lookaheads_of(search, from);
    bitset_remove(left, SYMBOL_ERROR);
    for (SymbolId token; (token = bitset_next(left, 0)) >= 0;) {
        bitset_copy(search->alike, left);
        search->missed_runs.count = search->taken_runs.count = 0;
        begin_round(runner);
        follow_run(runner, from->runs[0], token, search->alike, &search->missed_runs);
        begin_round(runner);
        for (int i = 1; i < count && search->missed_runs.count > 0; i++)
            follow_run(runner, from->runs[i], token, search->alike, &search->taken_runs);
        VECTOR_FOR_EACH (const Run, missed, &search->missed_runs)
            queue_outcome(search, index, *missed, from->bottom);
        bitset_subtract(left, search->alike);
    }
}

/* The shortest path from state 0 to the stack's bottom, and then the rest of the stack. */
static Stack whole_stack(const Search *search, StackId top, Arena *arena)
{
    const StackEntry *stacks = search->runner.stacks.items;
    IntVector above = {0}; /* from the top down */
    for (; stacks[top].below != NO_STACK; top = stacks[top].below)
        VECTOR_PUSH(arena, &above, stacks[top].state);
    Stack stack = path_to(&search->survey->fewest_tokens, stacks[top].state, arena);
    while (above.count > 0)
        VECTOR_PUSH(arena, &stack, VECTOR_POP(&above));
    return stack;
}

static void add_rest_of_rule(IntVector *symbols, const Survey *survey, ItemId from, Arena *arena)
{
    for (const Item *item = &survey->automaton->items.at[from]; item->next != NO_SYMBOL; item++)
        VECTOR_PUSH(arena, symbols, item->next);
}

/* The symbols on the stack at the fork, and those that were read on the way to the step. */
static IntVector symbols_read(const Search *search, int index, StateId bottom, Arena *arena)
{
    const Survey *survey = search->survey;
    const State *states = survey->automaton->states;
    IntVector symbols = {0}, way = {0};
    const Stack below = path_to(&survey->fewest_tokens, bottom, arena);
    for (int i = 1; i < below.count; i++)
        VECTOR_PUSH(arena, &symbols, states[below.items[i]].accessing_symbol);
    for (; index != NO_STEP; index = search->steps.items[index].previous) {
        const Step *step = &search->steps.items[index];
        int count;
        StateId above = configuration_at(search, step->configuration, &count)->bottom;
        if (step->under != NO_STATE)
            VECTOR_PUSH(arena, &symbols, states[above].accessing_symbol);
        VECTOR_PUSH(arena, &way, index);
    }
    while (way.count > 0) {
        const Step *step = &search->steps.items[VECTOR_POP(&way)];
        if (step->token != NO_SYMBOL)
            VECTOR_PUSH(arena, &symbols, step->token);
        if (step->skipped != NO_ITEM)
            add_rest_of_rule(&symbols, survey, step->skipped, arena);
    }
    return symbols;
}

/* Completes the missed run's sentence by one item of its top state. */
static void try_ending(Search *search, int index, const Configuration *from, ItemId item)
{
    const Survey *survey = search->survey;
    Arena *arena = arena_create();
    Stack stack = whole_stack(search, from->runs[0].stack, arena);
    Outline outline = {0};
    VECTOR_PUSH(arena, &outline.spine, item);
    complete_outline(survey, &stack, stack.count - 1 - survey->automaton->items.at[item].dot,
                     NO_SYMBOL, &outline, arena);
    IntVector symbols = symbols_read(search, index, from->bottom, arena);
    add_rest_of_rule(&symbols, survey, item, arena);
    for (int level = 1; level < outline.spine.count; level++)
        add_rest_of_rule(&symbols, survey, outline.spine.items[level] + 1, arena);
    IntVector tokens = spell_symbols(&survey->shortest, symbols, LONGEST_SENTENCE, arena);
    Loss *loss = &search->loss;
    int64_t work_before = search->test.runner->work;
    if ((!loss->is_found || tokens.count < loss->sentence.count) && is_typable(tokens) &&
        search->test.is_lost(search->test.context, tokens)) {
        loss->is_found = true;
        loss->sentence = tokens;
        loss->sentence.items = COPY_ARRAY(search->arena, int, tokens.items, tokens.count);
        loss->sentence.capacity = tokens.count;
    }
    search->runner.work += WORK_PER_CANDIDATE + search->test.runner->work - work_before;
    arena_destroy(arena);
}

static void take_step(Search *search, int index)
{
    Step step = search->steps.items[index];
    if (step.under != NO_STATE) {
        deepen(search, index);
        return;
    }
    if (step.spent > *least_spent_on(search, step.configuration))
        return;

    Runner *runner = &search->runner;
    int count;
    const Configuration *from = configuration_at(search, step.configuration, &count);
    Run missed = from->runs[0];
    const State *top = &search->survey->automaton->states[top_state(runner, missed.stack)];
    bool is_candidate = step.token != NO_SYMBOL && missed.doing == RESTING &&
                        (count == 1 || is_accepting(runner, missed.stack));
    runner->least_dropped = MAX_COST;
    if (is_candidate)
        for (int i = 0; i < top->kernel_count; i++)
            try_ending(search, index, from, top->kernel[i]);
    else
        read_a_token(search, index, from, count);
    if (is_candidate || runner->least_dropped != MAX_COST)
        search->least_passed_over = min_cost(search->least_passed_over, step.length);
}

/* Forks that differ only in their tokens start together. */
static void queue_forks(Search *search, const ForkList *forks)
{
    Interner keys = interner_create(search->scratch);
    Bitset *tokens =
        bitset_create_array(search->scratch, forks->count, search->survey->grammar->token_count);
    VECTOR_FOR_EACH (const Fork, fork, forks) {
        Fork key = {fork->state, NO_SYMBOL, fork->taken, fork->missed};
        bitset_add(tokens[interner_add(&keys, &key, sizeof key)], fork->token);
    }
    for (int i = 0; i < interner_count(&keys); i++) {
        const Fork *fork = interner_key(&keys, i).bytes;
        StackId stack = push_state(&search->runner, NO_STACK, fork->state);
        search->taken_runs.count = 0;
        VECTOR_PUSH(search->scratch, &search->taken_runs,
                    start_action(&search->runner, stack, fork->taken));
        gather_runs(search, start_action(&search->runner, stack, fork->missed));
        queue_runs(search, (Step){NO_STEP, 0, NO_SYMBOL, NO_ITEM, NO_STATE, 0, 0}, tokens[i],
                   fork->state);
    }
}

static bool is_worth_going_on(const Search *search, int64_t farthest)
{
    const Heap *queue = &search->queue;
    const Loss *loss = &search->loss;
    return queue->count > 0 && queue->items[0].key <= farthest &&
           queue->items[0].key < (loss->is_found ? loss->sentence.count : LONGEST_SENTENCE);
}

/* `search` has what the caller decides, and gets its loss. Returns the work done. */
static int64_t run_search(Search *search, const Outside *outside, const ForkList *forks,
                          int64_t budget)
{
    const Survey *survey = search->survey = outside->survey;
    Arena *scratch = search->scratch = arena_create();
    search->runner = runner_create(survey->table, &survey->contenders, outside, scratch);
    search->token_sets = interner_create(scratch);
    search->configurations = interner_create(scratch);
    search->summaries = interner_create(scratch);
    search->left = bitset_create(scratch, survey->grammar->token_count);
    search->alike = bitset_create(scratch, survey->grammar->token_count);
    search->least_passed_over = MAX_COST;
    queue_forks(search, forks);

    Heap *queue = &search->queue;
    int64_t farthest = queue->count > 0 ? queue->items[0].key + FARTHEST : 0;
    while (search->runner.work < budget && is_worth_going_on(search, farthest))
        take_step(search, heap_pop(queue).value);
    Cost shortest = min_cost(search->least_passed_over,
                             queue->count > 0 ? (Cost)queue->items[0].key : MAX_COST);
    search->loss.searched = shortest == MAX_COST ? ANY_LENGTH : shortest - 1;
    arena_destroy(scratch);
    return search->runner.work;
}

Loss search_from_forks(const Outside *outside, const ForkList *forks, LossTest test,
                       int64_t *budget, Arena *arena)
{
    Search approximate = {.test = test, .is_approximate = true, .arena = arena};
    *budget -= run_search(&approximate, outside, forks, *budget * 2 / 3);
    Search exact = {.test = test, .arena = arena, .loss = approximate.loss};
    *budget -= run_search(&exact, outside, forks, *budget);
    return exact.loss;
}
